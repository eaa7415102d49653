import type { Library } from './library.js'

export const nuqs: Library = {
  packages: ['nuqs'],
  entries: { 'nuqs/adapters/next/pages': { app: 'nuqs/adapters/next/app', both: 'nuqs/adapters/next' } },
  searchReaders: { nuqs: ['useQueryState', 'useQueryStates'] },
}
