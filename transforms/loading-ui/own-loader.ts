import type { Finding } from '../../lib/findings/catalogue.js'
import type { Project } from '../../lib/project/model.js'
import { lineOf, type SourceFile } from '../../lib/source/source-file.js'
import { isHelperFile } from '../shared/helpers/locate.js'

const LOADER_PACKAGE =
  /nprogress|bprogress|top-?loader|top-loading-bar|^topbar$|holy-loader|bar-of-progress|^next.*progress|transition-progress|^pace-js$/
const LOADER_NAME =
  /^(Nav(igation)?|Router?|Top|Page|Global)\w*(Loader|Progress|Loading)\w*$|^(Progress|Loading)(Bar|Indicator)$/
const SHOWS_SOMETHING = /loading|loader|progress|spinner|busy|navigating|\bset[A-Z]\w*\(true\)/i

function listenerLine(file: SourceFile): number | undefined {
  const start = /routeChangeStart|\bonStart\b/i.exec(file.text)
  const hearsEnd = /routeChangeComplete/i.test(file.text) || /\buseNavigationEvents\b/.test(file.text)
  if (!start || !hearsEnd || !SHOWS_SOMETHING.test(file.text)) return undefined
  return file.text.slice(0, start.index).split('\n').length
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
    const line = listenerLine(project.source(path)!)
    if (line) return found(path, line, 'These listeners show that a navigation is under way.')
  }
  const element = layout.nodes('JSXOpeningElement').find(({ name }) => LOADER_NAME.test(layout.textOf(name)))
  return element && found(layout.path, lineOf(element), `The root layout renders <${layout.textOf(element.name)}>.`)
}
