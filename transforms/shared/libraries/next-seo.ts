import type { Library } from './library.js'
import { majorOf } from './version.js'

export const nextSeo: Library = {
  packages: ['next-seo'],
  // From version 7 on, it leaves `<Head>` to the app.
  pagesOnlyImport: (project) => ((majorOf(project, 'next-seo') ?? 7) < 7 ? 'next/head' : undefined),
}
