import type * as t from '@babel/types'
import { constantOf } from '../../lib/analysis/constants.js'
import { isFrom } from '../../lib/analysis/value.js'
import type { Finding } from '../../lib/findings/catalogue.js'
import type { Project } from '../../lib/project/model.js'
import { lineOf, type SourceFile } from '../../lib/source/source-file.js'
import { isHelperFile } from '../shared/helpers/locate.js'
import { soundsLikeLoader, soundsLikeLoadingState } from '../shared/name-guesses.js'
import { valuesOf } from '../shared/next/app-values.js'
import { nodesWithKey, stringsIn } from '../../lib/analysis/written.js'

const LOADER_PACKAGE =
  /nprogress|bprogress|top-?loader|top-loading-bar|^topbar$|holy-loader|bar-of-progress|^next.*progress|transition-progress|^pace-js$/

const MAY_LISTEN = /routeChangeStart|\bonStart\b/i

/** `events.on('routeChangeStart', …)`, `Router.onRouteChangeStart = …`, or the key `onStart` of the helper's hook. */
const namesOfEvent = (file: SourceFile, event: RegExp): t.Node[] => [
  ...file.nodes('StringLiteral').filter(({ value }) => event.test(value)),
  ...nodesWithKey(file, event),
]

/** Whether the file turns some state on, or has a word for loading. */
function showsSomething(project: Project, file: SourceFile): boolean {
  const values = valuesOf(project)
  const turnsStateOn = ({ callee, arguments: [given] }: t.CallExpression): boolean =>
    !!given &&
    values.of({ file, node: callee }).some((value) => isFrom(value, 'react', 'useState().1')) &&
    constantOf(values, { file, node: given }) === true
  const names = [...file.nodes('Identifier'), ...file.nodes('JSXIdentifier')].map(({ name }) => name)
  return [...names, ...stringsIn(file)].some(soundsLikeLoadingState) || file.nodes('CallExpression').some(turnsStateOn)
}

function listenerLine(project: Project, file: SourceFile): number | undefined {
  const starts = namesOfEvent(file, /routeChangeStart$|^onStart$/i)
  const hearsEnd =
    namesOfEvent(file, /routeChangeComplete$/i).length > 0 ||
    project.importsOf(file.path).some(({ names }) => names.includes('useNavigationEvents'))
  return starts.length > 0 && hearsEnd && showsSomething(project, file) ? Math.min(...starts.map(lineOf)) : undefined
}

/** The loader that a root layout's routes show already: a package, listeners, or a component named like one. */
export function findOwnLoader(project: Project, layout: SourceFile): Finding | undefined {
  const routes = project.routes.filter(({ entries }) => entries.includes(layout.path))
  const instrumentation = project.sourceFiles.filter((path) => /^(src\/)?instrumentation-client\./.test(path))
  const entries = [layout.path, ...instrumentation, ...routes.flatMap((route) => route.entries)]
  const found = (file: string, line: number, message: string): Finding => ({ code: 'has-loader', file, line, message })
  for (const path of project.reachedFrom(entries)) {
    if (isHelperFile(project, path) || !project.sourceFiles.includes(path)) continue
    const library = project.importsOf(path).find(({ target, specifier }) => !target && LOADER_PACKAGE.test(specifier))
    if (library) return found(path, library.line, `The app uses ${library.specifier}.`)
    const line = project.sourceFilesMatching(MAY_LISTEN).includes(path) && listenerLine(project, project.source(path)!)
    if (line) return found(path, line, 'These listeners show that a navigation is under way.')
  }
  const element = layout.nodes('JSXOpeningElement').find(({ name }) => soundsLikeLoader(layout.textOf(name)))
  return element && found(layout.path, lineOf(element), `The root layout renders <${layout.textOf(element.name)}>.`)
}
