import { constantOf, UNKNOWN } from '../../../lib/analysis/constants.js'
import { isPackageExport } from '../../../lib/analysis/definitions.js'
import { keyReadsIn, pathOf } from '../../../lib/analysis/key-reads.js'
import type { Located } from '../../../lib/analysis/modules.js'
import type { Project } from '../../../lib/project/model.js'
import { bindingsFrom } from '../../../lib/source/imported.js'
import { callOf } from '../../../lib/source/tree.js'
import { valuesOf } from '../next/app-values.js'
import type { Library } from './library.js'
import { majorOf } from './version.js'

const readsRouter = (project: Project): boolean => (majorOf(project, 'next-i18next') ?? 8) < 8

/** Version 16 has the same API under `/pages`. */
export const SOURCES = ['next-i18next', 'next-i18next/pages']

const LOADER_SOURCE = /^next-i18next(\/pages)?\/serverSideTranslations(\.js)?$/
const MAY_LOAD = /serverSideTranslations['".]/
const MAY_READ_PROPS = /_nextI18Next/

/** Each use of `serverSideTranslations` in the app, with the module that it is imported from. */
export function loaderUses(project: Project): (Located & { source: string })[] {
  return project.sourceFilesMatching(MAY_LOAD).flatMap((path) => {
    const file = project.source(path)!
    const sources = new Set(project.importsOf(path).map(({ specifier }) => specifier))
    return [...sources]
      .filter((source) => LOADER_SOURCE.test(source))
      .flatMap((source) =>
        bindingsFrom(file, source).flatMap(({ binding }) => binding.references.map((node) => ({ file, node, source }))),
      )
  })
}

/** What each use is given as the locale. `UNKNOWN` for one that is no call, or whose locale may vary. */
export const localesLoadedIn = (project: Project): unknown[] => [
  ...new Set(
    loaderUses(project).map(({ file, node }) => {
      const [locale, , , more] = callOf(node)?.arguments ?? []
      return locale && !more ? constantOf(valuesOf(project), { file, node: locale }) : UNKNOWN
    }),
  ),
]

/** Whether a call is given the `locale` of a context, perhaps with a default that was never needed. */
export function loadsRouteLocale(project: Project, { file, node }: Located): boolean {
  const [locale, , , more] = callOf(node)?.arguments ?? []
  const candidates = locale && !more ? valuesOf(project).of({ file, node: locale }) : []
  const given = candidates.filter((value) => value.node.type !== 'StringLiteral')
  return given.length > 0 && given.every((value) => value.isUnknown && pathOf(value) === 'locale')
}

function isSameOnEveryPage(project: Project): boolean {
  // With several locales the shell loads them itself, or the routes stay.
  const locales = project.config.hasLocaleSegment ? [] : localesLoadedIn(project)
  const isReadByApp = project
    .sourceFilesMatching(MAY_READ_PROPS)
    .some((path) => keyReadsIn(valuesOf(project), project.source(path)!, ['_nextI18Next']).length > 0)
  return locales.length <= 1 && !locales.includes(UNKNOWN) && !isReadByApp
}

export const nextI18next: Library = {
  packages: ['next-i18next'],
  pagesOnlyImport: (project) => (readsRouter(project) ? 'next/router' : undefined),
  wrapsApp: (project, file, { callee }) =>
    !readsRouter(project) &&
    SOURCES.some((source) => isPackageExport(project, { file, node: callee }, source, 'appWithTranslation')),
  wrapperReads: '_nextI18Next',
  isSameOnEveryPage,
}
