import type { Library } from './library.js'

/** Its components use the Pages Router, and its one bundle cannot be loaded by server code. */
export const nextSwr: Library = { packages: ['next-swr'], pagesOnlyImport: () => 'next/router' }
