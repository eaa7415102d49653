import type { Entry } from './entry.js'

export const ROUTE_FINDINGS = {
  i18n: {
    severity: 'blocker',
    meaning: 'The App Router ignores `i18n` in `next.config`, and the run cannot keep what it did for this app.',
    fix: 'Change what the message names, and run again. `locales` must be written out in `i18n`, with no `domains`, and all routes of an app with several must move in one run.',
  },
  'possible-i18n': {
    severity: 'blocker',
    meaning:
      'The app uses a locale, and a part of `next.config` that cannot be read may add `i18n`, which the App Router ignores.',
    fix: 'If the app has no locale URLs such as `/fr`, take that part out of the config, run again, and put it back.',
  },
  'unknown-config-wrapper': {
    severity: 'notice',
    meaning:
      'The settings that this wrapper adds to `next.config` are not seen. The run assumes that `i18n` is none of them.',
    fix: 'If it does add `i18n`, undo the run: the moved routes would lose their locale URLs.',
  },
  'target-taken': {
    severity: 'blocker',
    meaning: 'The place of the route under `app/` is taken, is ignored by git, or would mean something else there.',
    fix: 'Free the place or rename the route, and run again.',
  },
  'ignored-file': {
    severity: 'blocker',
    meaning: 'Git ignores the page, or a file that would have to change with it. Such a file is never edited or moved.',
    fix: 'Have whatever generates the file write it for `app/`, or commit it, and run again.',
  },
  'in-submodule': {
    severity: 'blocker',
    meaning: 'The page, or a file that would have to change with it, belongs to a submodule or another repository.',
    fix: 'Convert it in its own repository, or make it part of this one, and run again.',
  },
  'not-checked-out': {
    severity: 'blocker',
    meaning: 'The route imports code that is not on disk, so nothing tells whether that code works under `app/`.',
    fix: 'Run `git submodule update --init`, or add its folder to the sparse checkout, and run again.',
  },
  'absent-pages': {
    severity: 'notice',
    meaning:
      'A build may have pages that are not on disk now, so `_app`, `_document` and the error pages stay for them.',
    fix: 'Generate them or check them out before a run. If there are none, remove the line that ignores them.',
  },
  'unmovable-page': {
    severity: 'blocker',
    meaning:
      'The page cannot be read, is MDX that depends on its place under `pages/`, or has an export that the App Router lacks or reads differently.',
    fix: 'Move it by hand.',
  },
  'static-export': {
    severity: 'blocker',
    meaning:
      "With `output: 'export'`, the App Router can build only the URLs that it is given, and runs nothing per request.",
    fix: 'List the paths in `getStaticPaths` and load the data in `getStaticProps`, and run again.',
  },
  'cache-components': {
    severity: 'blocker',
    meaning: 'With `cacheComponents`, `app/` allows no segment config, and reads the request only inside Suspense.',
    fix: 'Turn it off, run again, and adopt it afterwards.',
  },
  'typed-routes': {
    severity: 'blocker',
    meaning: '`experimental.typedRoutes` takes effect with the first route under `app/`, and may then fail the build.',
    fix: 'Turn it off, run again, and turn it on once every route has moved.',
  },
  'script-policy': {
    severity: 'blocker',
    meaning: 'The Content Security Policy would block the inline scripts without which `app/` does not hydrate.',
    fix: "Allow `'unsafe-inline'` in `script-src`, or set a nonce in middleware and render per request, and run again.",
  },
  'export-applies': {
    severity: 'notice',
    meaning: 'This export did nothing under `pages/`. Under `app/` it sets tags in the head.',
    fix: 'Keep it if you want those tags, or else remove it.',
  },
  'pages-only-loader': {
    severity: 'blocker',
    meaning: 'Under `app/`, this use of `next/dynamic` or `next/script` would load nothing, or throw.',
    fix: 'Write `dynamic(() => import(…), { loading: Loading })` with no `timeout`, preload with `import()`, or give the script another strategy. Then run again.',
  },
  'pages-only-import': {
    severity: 'blocker',
    meaning: 'The route runs a module that works only under `pages/`.',
    fix: 'Take the import out, and run again. For `next/config`, use environment variables.',
  },
  'pages-only-package': {
    severity: 'blocker',
    meaning: 'The route runs a package, or workspace code outside the app, that works only under `pages/`.',
    fix: 'Upgrade or replace the package, or convert the workspace code, and run again.',
  },
  'search-in-prerender': {
    severity: 'blocker',
    meaning:
      'Under `app/` this package calls `useSearchParams`, which a prerendered route allows only inside Suspense, at the cost of its HTML.',
    fix: 'Move the route by hand with `<Suspense>` around the reader, or give the page a `getServerSideProps` and run again.',
  },
  'packages-unchecked': {
    severity: 'notice',
    meaning:
      'Packages that are not installed could not be checked for imports of `next/router` and `next/head`, nor for what React 19 removed.',
    fix: 'Install the dependencies into node_modules before you migrate.',
  },
  'masked-url': {
    severity: 'blocker',
    meaning: 'A link or a push shows one URL while it renders another, which the App Router cannot do.',
    fix: 'Navigate to the real URL, or use an intercepting route, and run again.',
  },
  'rewritten-url': {
    severity: 'blocker',
    meaning:
      'A rewrite or a custom server leads to the route, which reads its pattern, query or request URL. Under `app/` it would see the URL before the rewrite.',
    fix: 'Pass the values down from the data function, or redirect, and run again.',
  },
  'preview-mode': {
    severity: 'blocker',
    meaning: 'The route reads `isPreview`, which only the server knows under `app/`.',
    fix: 'Pass `draftMode` down from the data function, and run again.',
  },
  'on-demand-revalidation': {
    severity: 'blocker',
    meaning: '`res.revalidate` refreshes this route, and is meant for `pages/` alone.',
    fix: 'Move the route together with a route handler that calls `revalidatePath`.',
    isRetired: true,
  },
  'next-data': {
    severity: 'blocker',
    meaning: 'The route reads what only the Pages Router keeps in `__NEXT_DATA__`, `next.router` or `history.state`.',
    fix: 'Pass the value as a prop, or read it from a hook of `next/navigation`.',
  },
  'react-19': {
    severity: 'blocker',
    meaning: 'The App Router always runs React 19, which no longer has this API or reads it differently.',
    fix: 'Replace it as the React 19 upgrade guide shows, or upgrade the package, and run again.',
  },
  'react-alias': {
    severity: 'blocker',
    meaning: 'The app replaces React, as with Preact. The App Router works only with the React that Next.js brings.',
    fix: 'Remove the alias, and run again.',
  },
  'remount-on-param': {
    severity: 'notice',
    meaning: 'Under `app/` a page mounts anew when its param changes, so it loses its state.',
    fix: 'If some state must last, keep it in a layout above the `[param]` folder.',
  },
  'now-per-request': {
    severity: 'notice',
    meaning: 'A `[param]` page with no data function was one static shell, and is now rendered for each request.',
    fix: 'To have it cached, export `generateStaticParams() { return [] }` from a server `layout` in the `[param]` folder, since a client page cannot. First put all that calls `useSearchParams` there in `<Suspense>`, or the page answers 500.',
  },
  'crosses-routers': {
    severity: 'notice',
    meaning: 'A link between `pages/` and `app/` loads a new document, which resets the state of `_app`.',
    fix: 'It ends when the remaining routes move.',
  },
  'next-error-title': {
    severity: 'notice',
    meaning:
      'Code that does more with `next/error` than render it keeps that component, which sets no title under `app/`.',
    fix: 'Call `notFound()` in its place, or render a title beside it.',
  },
  'names-pages-folder': {
    severity: 'notice',
    meaning: 'A script or a config names files or URLs of the Pages Router, and will miss the routes that moved.',
    fix: 'Have it name their new place too.',
  },
} as const satisfies Record<string, Entry>
