import type { Finding } from '../../../lib/findings/catalogue.js'
import type { FileChange, Project, Route } from '../../../lib/project/model.js'
import { hasDirective } from '../../../lib/source/directive.js'
import { Edits } from '../../../lib/source/edits.js'
import { endOfHeader } from '../../../lib/source/import-edits.js'
import { defaultComponent } from '../../../lib/source/module-exports.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { wholeLines } from '../../../lib/source/statements.js'
import { contains } from '../../../lib/source/tree.js'
import { appFolderOf, findSpecialFile, pageExtensionOf, specialFile } from '../../shared/next/app-paths.js'
import { pruneWithSetup, withComments } from '../../shared/edits/prune.js'
import { relocatedText, relocatePaths } from '../../shared/edits/relocate.js'
import { copyOf, hold, type Move, type Pass, type PassResult, type Stage } from '../pass.js'
import { findInitialProps } from '../document/initial-props.js'
import { hasOwnBoundary } from './own-boundary.js'
import { propsOf } from './props.js'

const errorRoute = ({ routes }: Project, id: string): Route | undefined =>
  routes.find((route) => route.router === 'pages' && route.id === id)

/** `_error` or `500` as a plain client component at `path`, with no `getInitialProps`. */
function asClientComponent(project: Project, file: SourceFile, path: string): string {
  const edits = new Edits(file)
  const initial = findInitialProps(file, defaultComponent(file) ?? file.program)
  if (initial) edits.remove(wholeLines(file, withComments(file, initial.holder)))
  relocatePaths(project, edits, path, undefined, (node) => !!initial && contains(initial.holder, node))
  const { quote, semicolon } = file.style
  const directive = `${quote}use client${quote}${semicolon}\n\n`
  if (!hasDirective(file)) {
    edits.insert(endOfHeader(file.text, file.program, file.comments), directive)
  }
  return pruneWithSetup(file, edits.toString(), path)
}

/** The parameter and first lines of an `error` file that handles only errors from the server. */
function rethrow(path: string): { params: string; lines: string } {
  return {
    params: /\.tsx?$/.test(path) ? '{ error }: { error: Error & { digest?: string } }' : '{ error }',
    lines:
      "// An error with no digest came from the browser, and is for the app's own boundary.\nif (!error.digest) throw error\n",
  }
}

/** A file of Next.js, such as `not-found`, that only renders the copied error page at `target`. */
function entryFile(stage: Stage, path: string, name: string, target: string, element: string): FileChange {
  const { project } = stage
  const { params = '', lines = '' } = name === 'ErrorBoundary' && hasOwnBoundary(stage.before) ? rethrow(path) : {}
  const directive = name === 'NotFound' ? '' : "'use client'\n\n"
  const source = JSON.stringify(project.specifierFor(path, target))
  return {
    path,
    text: `${directive}import ErrorPage from ${source}\n\nexport default function ${name}(${params}) {\n${lines}return ${element}\n}\n`,
  }
}

/** `500` or `_error` becomes `error`, which `global-error` shows too when the layout itself fails. */
function copyServerError(stage: Stage, route: Route, needsNotFound: boolean): PassResult {
  const { project, root } = stage
  const file = project.source(route.file)
  const props = file && propsOf(project, file)
  const needed = props?.find((name) => name !== 'statusCode' || route.id === '/500')
  if (!file || !props || needed !== undefined || (route.data && route.data !== 'getInitialProps')) {
    const message = needed
      ? `It reads the prop \`${needed}\`.`
      : "It loads data, or its component is not the app's own."
    return { findings: [hold(stage, stage.moves, 'error-page', { file: route.file, line: 1 }, message)] }
  }
  const takesStatus = props.length > 0
  const extension = pageExtensionOf(project, route.file)!
  const isShared = takesStatus || needsNotFound || hasOwnBoundary(stage.before)
  const path = isShared ? `${root}/error-page.${extension.split('.').at(-1)}` : `${root}/error.${extension}`
  const element = (status: number): string => `<ErrorPage${takesStatus ? ` statusCode={${status}}` : ''} />`
  const wrap = (name: string, component: string, jsx: string): FileChange =>
    entryFile(stage, specialFile(project, root, name), component, path, jsx)

  const changes = copyOf(project, route.file, path, asClientComponent(project, file, path))
  const findings: Finding[] = []
  if (needsNotFound) changes.push(wrap('not-found', 'NotFound', element(404)))
  if (route.id === '/500' || !errorRoute(project, '/500')) {
    if (isShared) changes.push(wrap('error', 'ErrorBoundary', element(500)))
    if (root === appFolderOf(project) && !findSpecialFile(project, root, 'global-error')) {
      changes.push(wrap('global-error', 'GlobalError', `(<html><body>${element(500)}</body></html>)`))
    }
    const message = route.data
      ? 'Its `getInitialProps` no longer runs for moved routes.'
      : 'A failed request still answers 500.'
    findings.push({ code: 'error-in-browser', file: route.file, line: 1, message })
  }
  return { changes, findings }
}

/** Once `app/` exists, Next.js ignores the error pages of `pages/` for it. So they come with the first route that moves. */
export const copyErrorPages: Pass = (stage) => {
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
}
