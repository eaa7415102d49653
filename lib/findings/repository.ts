import type { Entry } from './entry.js'

/** About the app's tests and stories, and the files of other tools. */
export const REPOSITORY_FINDINGS = {
  'test-setup': {
    severity: 'notice',
    meaning: 'The tests need a new setup file, and the config of their runner could not be edited with certainty.',
    fix: 'Add the entry to the config, in each project that it has.',
  },
  'test-cannot-follow': {
    severity: 'notice',
    meaning:
      'A test checks something of the Pages Router that the converted code does in another way. It may now fail.',
    fix: 'Run it, and change it as the message says.',
  },
  'story-router': {
    severity: 'notice',
    meaning: 'A story runs converted code, and could not be given the App Router.',
    fix: 'Under `@storybook/nextjs`, set `parameters.nextjs` to `{ appDirectory: true, navigation: { pathname, query, segments } }`.',
  },
  'sitemap-loses-routes': {
    severity: 'notice',
    meaning: 'next-sitemap does not list the pages of `app/` that are rendered for each request.',
    fix: 'Have `additionalPaths` in its config return `config.transform(config, path)` for each of them.',
  },
} as const satisfies Record<string, Entry>
