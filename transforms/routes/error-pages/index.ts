import type { FileChange, Project, Route } from '../../../lib/project/model.js'
import { hasDirective } from '../../../lib/source/directive.js'
import { Edits } from '../../../lib/source/edits.js'
import { endOfHeader } from '../../../lib/source/import-edits.js'
import { defaultComponent, findExport } from '../../../lib/source/module-exports.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { wholeLines } from '../../../lib/source/statements.js'
import { contains } from '../../../lib/source/tree.js'
import { appFolderOf, findSpecialFile, pageExtensionOf, specialFile } from '../../shared/next/app-paths.js'
import { pruneWithSetup, withComments } from '../../shared/edits/prune.js'
import { relocatedText, relocatePaths } from '../../shared/edits/relocate.js'
import { helperPath } from '../../shared/helpers/locate.js'
import { Obstacle } from '../../shared/next/obstacle.js'
import { holdingAll } from '../obstacle.js'
import { copyOf, hold, type Move, type PassResult, type Stage } from '../pass.js'
import { findInitialProps } from '../document/initial-props.js'
import { hasOwnBoundary, rethrow } from './own-boundary.js'
import { propSourceOf, type PropSource } from './props.js'
import { STATIC_PROPS_URL, staticPropsExportOf, staticPropsRoute } from './static-props.js'

const errorRoute = ({ routes }: Project, id: string): Route | undefined =>
  routes.find((route) => route.router === 'pages' && route.id === id)

/** `_error` or `500` as a client component at `path`. It keeps its data function only if the browser is to call that. */
function asClientComponent(project: Project, file: SourceFile, path: string, source: PropSource): string {
  const edits = new Edits(file)
  const loader = findExport(file, 'getStaticProps')
    ? staticPropsExportOf(file).statement
    : source !== 'getInitialProps' && findInitialProps(file, defaultComponent(file) ?? file.program)?.holder
  if (loader) edits.remove(wholeLines(file, withComments(file, loader)))
  relocatePaths(project, edits, path, undefined, (node) => !!loader && contains(loader, node))
  const { quote, semicolon } = file.style
  const directive = `${quote}use client${quote}${semicolon}\n\n`
  if (!hasDirective(file)) {
    edits.insert(endOfHeader(file.text, file.program, file.comments), directive)
  }
  return pruneWithSetup(file, edits.toString(), path)
}

const ENTRY_NAMES = { 'not-found': 'NotFound', error: 'ErrorBoundary', 'global-error': 'GlobalError' }

/** A file of Next.js that only renders the copied error page at `target`. */
function entryFile(stage: Stage, name: keyof typeof ENTRY_NAMES, target: string, source: PropSource): FileChange {
  const { project, root } = stage
  const path = specialFile(project, root, name)
  const isError = name !== 'not-found'
  const [tag, attributes] = {
    none: ['ErrorPage', ''],
    status: ['ErrorPage', `statusCode={${isError ? 500 : 404}}`],
    getInitialProps: ['WithInitialProps', `Page={ErrorPage}${isError ? ' error={error}' : ''}`],
    getStaticProps: ['WithStaticProps', `Page={ErrorPage} from="${project.config.basePath}${STATIC_PROPS_URL}"`],
  }[source]
  const importOf = (names: string, module: string): string =>
    `import ${names} from ${JSON.stringify(project.specifierFor(path, module))}\n`
  const helper = tag === 'ErrorPage' ? '' : importOf(`{ ${tag} }`, helperPath(project, 'app-router/error-props'))
  const rethrows = name === 'error' && hasOwnBoundary(stage.before)
  const { params, lines } = rethrow(path)
  const takesError = rethrows || (isError && source === 'getInitialProps')
  const element = `<${tag} ${attributes} />`
  const markup = name === 'global-error' ? `(<html><body>${element}</body></html>)` : element
  const code = `export default function ${ENTRY_NAMES[name]}(${takesError ? params : ''}) {\n${rethrows ? lines : ''}return ${markup}\n}\n`
  return { path, text: `${isError ? "'use client'\n\n" : ''}${helper}${importOf('ErrorPage', target)}\n${code}` }
}

function describeChange({ data }: Route, source: PropSource): string {
  if (source === 'getStaticProps') return `It fetches its props from ${STATIC_PROPS_URL}, which is built once.`
  if (data !== 'getInitialProps') return 'A failed request still answers 500.'
  return source === 'getInitialProps'
    ? 'Its `getInitialProps` now runs only in the browser, which gets no message of an error on the server.'
    : 'Its `getInitialProps` no longer runs for moved routes.'
}

/** `500` or `_error` becomes `error`, which `global-error` shows too when the layout itself fails. Throws an `Obstacle`. */
function copyServerError(stage: Stage, route: Route, needsNotFound: boolean): PassResult {
  const { project, root } = stage
  const file = project.source(route.file)
  if (!file) throw new Obstacle('error-page', { file: route.file, line: 1 }, 'It cannot be read as a module.')
  const showsErrors = route.id === '/500' || !errorRoute(project, '/500')
  const source = propSourceOf(project, route, file, { showsErrors, servesNotFound: needsNotFound })
  const extension = pageExtensionOf(project, route.file)!
  const isShared = source !== 'none' || needsNotFound || hasOwnBoundary(stage.before)
  const path = isShared
    ? `${root}/${showsErrors ? 'error-page' : 'not-found-page'}.${extension.split('.').at(-1)}`
    : `${root}/error.${extension}`

  const changes = copyOf(project, route.file, path, asClientComponent(project, file, path, source))
  if (source === 'getStaticProps') changes.push(staticPropsRoute(project, file, root))
  if (needsNotFound) changes.push(entryFile(stage, 'not-found', path, source))
  if (!showsErrors) return { changes }
  if (isShared) changes.push(entryFile(stage, 'error', path, source))
  if (root === appFolderOf(project) && !findSpecialFile(project, root, 'global-error'))
    changes.push(entryFile(stage, 'global-error', path, source))
  const message = describeChange(route, source)
  return { changes, findings: [{ code: 'error-in-browser', file: route.file, line: 1, message }] }
}

/** Once `app/` exists, Next.js ignores the error pages of `pages/` for it. So they come with the first route that moves. */
export const copyErrorPages = holdingAll((stage) => {
  const { project, root } = stage
  const lacks = (name: string): boolean => !findSpecialFile(project, root, name)
  const [notFound, serverError, fallback] = ['/404', '/500', '/_error'].map((pattern) => errorRoute(project, pattern))
  const results: PassResult[] = []
  const moves: Move[] = [...stage.moves]

  if (notFound && lacks('not-found')) {
    const page = `${root}/not-found.${pageExtensionOf(project, notFound.file)}`
    const move: Move = { route: notFound, folder: root, page, isPerRequest: false }
    if (!project.source(notFound.file)) {
      return {
        findings: [
          hold(stage, moves, 'error-page', { file: notFound.file, line: 1 }, 'It cannot be read as a module.'),
        ],
      }
    }
    results.push({ changes: copyOf(project, notFound.file, page, relocatedText(project, notFound.file, page)) })
    moves.push(move)
  }
  const servesNotFound = !notFound && lacks('not-found')
  if (serverError && lacks('error')) results.push(copyServerError(stage, serverError, false))
  if (fallback && (servesNotFound || (!serverError && lacks('error'))))
    results.push(copyServerError(stage, fallback, servesNotFound))
  return {
    moves,
    changes: results.flatMap(({ changes = [] }) => changes),
    findings: results.flatMap(({ findings = [] }) => findings),
  }
})
