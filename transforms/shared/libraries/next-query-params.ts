import type { Library } from './library.js'

const APP_ENTRY = 'next-query-params/app'

export const nextQueryParams: Library = {
  packages: ['next-query-params'],
  entries: {
    'next-query-params': { app: APP_ENTRY, defaultAlias: 'NextAdapter' },
    'next-query-params/pages': { app: APP_ENTRY },
  },
  searchReaders: { [APP_ENTRY]: ['default'] },
  pagesOnlyImport: (_project, specifier) => (specifier === APP_ENTRY ? undefined : 'next/router'),
}
