// The packages that listen to `Router.events`, and need nothing else of the Pages Router. A helper passes the events on.
import type * as t from '@babel/types'
import { constantOf, UNKNOWN } from '../../../lib/analysis/constants.js'
import { packageExportOf } from '../../../lib/analysis/definitions.js'
import { present, valueAt, type Value } from '../../../lib/analysis/value.js'
import type { Project } from '../../../lib/project/model.js'
import { attributeOf, attributeValue, hasSpread } from '../../../lib/source/attributes.js'
import { bindingsFrom } from '../../../lib/source/imported.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { callOf, parentOf } from '../../../lib/source/tree.js'
import { valuesOf } from './app-values.js'
import { isTestFile } from './test-files.js'

export const PROGRESS_BAR = 'nextjs-progressbar'
export const ANALYTICS = 'nextjs-google-analytics'

const MAY_IMPORT = /nextjs-(progressbar|google-analytics)/
const NEEDS_NO_EVENTS = ['event', 'pageView', 'consent']
const PAGE_VIEWS = ['routeChangeComplete', 'hashChangeComplete']

/** The events for which one mention of `<GoogleAnalytics>` or `usePageViews` counts a page view. */
function eventsOfAnalytics(project: Project, file: SourceFile, mention: t.Node): string[] {
  const values = valuesOf(project)
  const eventsFor = (options: Value[]): string[] =>
    constantOf(values, ...values.members(options, 'ignoreHashChange')) === true ? ['routeChangeComplete'] : PAGE_VIEWS
  const tag = parentOf(mention)!
  if (tag.type === 'JSXClosingElement') return []
  const isComponent = tag.type === 'JSXOpeningElement' && !hasSpread(tag)
  if (isComponent && !attributeOf(tag, 'trackPageViews')) return []
  const given = isComponent ? attributeValue(tag, 'trackPageViews') : callOf(mention)?.arguments[0]
  const options = given ? present(values.of(valueAt(file, given))) : []
  if (options.length === 0) return PAGE_VIEWS
  const constant = constantOf(values, ...options)
  return isComponent && constant !== UNKNOWN && !constant ? [] : eventsFor(options)
}

function eventsIn(project: Project, path: string): string[] {
  const imports = project.importsOf(path).filter(({ isTypeOnly }) => !isTypeOnly)
  const progress = imports.some(({ specifier }) => specifier === PROGRESS_BAR)
  const analytics = imports.filter(
    ({ specifier, names }) =>
      specifier.startsWith(ANALYTICS) && !(names.length > 0 && names.every((name) => NEEDS_NO_EVENTS.includes(name))),
  )
  const file = analytics.length > 0 ? project.source(path) : undefined
  const mentions = file ? bindingsFrom(file, ANALYTICS).flatMap(({ binding }) => binding.references) : []
  const listeners = mentions.filter(
    (node) => !NEEDS_NO_EVENTS.includes(packageExportOf(project, { file: file!, node })?.name ?? ''),
  )
  // A re-export or an `import()` hides how it is used.
  const isHidden = analytics.some(({ kind, specifier }) => kind !== 'import' || specifier !== ANALYTICS)
  return [
    ...(progress ? ['routeChangeStart', 'routeChangeComplete', 'routeChangeError'] : []),
    ...(isHidden ? PAGE_VIEWS : listeners.flatMap((node) => eventsOfAnalytics(project, file!, node))),
  ]
}

const importersIn = (project: Project): string[] =>
  project.sourceFilesMatching(MAY_IMPORT).filter((path) => !isTestFile(path))

export const packagesListen = (project: Project): boolean =>
  importersIn(project).some((path) => eventsIn(project, path).length > 0)

/** The events that such packages listen for, in the files that routes under `app/` run. */
export const eventsOfPackages = (project: Project): Set<string> =>
  new Set(
    importersIn(project)
      .filter((path) => project.routesReaching(path).some(({ router }) => router === 'app'))
      .flatMap((path) => eventsIn(project, path)),
  )
