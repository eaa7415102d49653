import type { Library } from './library.js'

/** These listen to the events of `next/router`. They are listed so that they are known when not installed. */
export const pageListeners: Library = {
  packages: ['nextjs-progressbar', 'nextjs-google-analytics', 'nextjs-toploader'],
  pagesOnlyImport: (_project, specifier) => (/^nextjs-toploader(\/app)?$/.test(specifier) ? undefined : 'next/router'),
}
