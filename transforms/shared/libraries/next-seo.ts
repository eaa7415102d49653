import type { Project } from '../../../lib/project/model.js'
import type { Library } from './library.js'
import { majorOf } from './version.js'

/** From version 7 on, it leaves `<Head>` to the app. */
export const rendersNextHead = (project: Project): boolean => (majorOf(project, 'next-seo') ?? 7) < 7

/** Whether a file is the module that `adaptNextSeo` wrote, which keeps next/head out of what the package renders. */
export const isSeoAdapter = (project: Project, path: string): boolean =>
  project.importsOf(path).some(({ specifier }) => specifier === 'next-seo') &&
  !!project.source(path)?.topLevelBinding('withOwnHead')

export const nextSeo: Library = {
  packages: ['next-seo'],
  pagesOnlyImport: (project) => (rendersNextHead(project) ? 'next/head' : undefined),
  isAdaptedIn: isSeoAdapter,
}
