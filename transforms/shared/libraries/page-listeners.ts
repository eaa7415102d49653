import type { Library } from './library.js'

/** The functions of nextjs-google-analytics only call `window.gtag`. */
const NEEDS_NO_ROUTER = /^nextjs-toploader(\/app)?#|^nextjs-google-analytics[^#]*#(event|pageView|consent)$/

/** These listen to the events of `next/router`. They are listed so that they are known when not installed. */
export const pageListeners: Library = {
  packages: ['nextjs-progressbar', 'nextjs-google-analytics', 'nextjs-toploader'],
  pagesOnlyImport: (_project, specifier, name) =>
    NEEDS_NO_ROUTER.test(`${specifier}#${name}`) ? undefined : 'next/router',
}
