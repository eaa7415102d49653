import type { FileChange, Project } from '../../../lib/project/model.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { removeStatement } from '../../../lib/source/statements.js'
import { quoted } from '../../../lib/source/style.js'
import { parentOf } from '../../../lib/source/tree.js'
import { pruneWithSetup, withComments } from '../../shared/edits/prune.js'
import { helperPath } from '../../shared/helpers/locate.js'
import { isFromHelper, Rewrite } from '../../shared/helpers/rewrite.js'

/** The helper that passes the Pages Router's events on to the other helpers, while some page is under `pages/`. */
const BRIDGE = 'navigation/pages-router'

const RELAY = 'relayPagesRouter'

/**
 * Has `_app` pass the Pages Router's events on to the helpers. It is a call, because a bundler drops
 * a bare import where package.json says `sideEffects: false`.
 */
export function addBridge(rewrite: Rewrite): void {
  const { project, file, edits } = rewrite
  if (project.imports(file.path, helperPath(project, BRIDGE))) return
  const first = file.program.body.find(({ type }) => type !== 'ImportDeclaration')!
  const call = `${rewrite.helper(BRIDGE, RELAY)}()${file.style.semicolon}\n\n`
  const { start } = withComments(file, first)
  // A replacement comes after the insertions at its place, such as a file's first import.
  edits.wrap({ start, end: first.end }, call, '')
}

/** `_app` without the bridge, which has no place under `app/`. */
export function withoutBridge(project: Project, file: SourceFile): string {
  const rewrite = new Rewrite(project, file)
  for (const call of file.nodes('CallExpression')) {
    if (isFromHelper(project, file, call.callee, BRIDGE, RELAY)) removeStatement(rewrite.edits, parentOf(call)!)
  }
  return pruneWithSetup(file, rewrite.finish())
}

/** An `_app` for an app that has none, with only the bridge. */
export function createApp(project: Project): FileChange {
  const wanted = project.isTypeScript ? /tsx$/ : /jsx?$/
  const { pageExtensions } = project.config
  const own = project.routes.map(({ file }) => pageExtensions.find((extension) => file.endsWith(`.${extension}`)))
  const extension =
    [...own, ...pageExtensions].find((candidate) => candidate && wanted.test(candidate)) ?? pageExtensions[0]!
  const path = `${project.sourceRoot}pages/_app.${extension}`
  const isTyped = extension.endsWith('tsx')
  const lines = [
    ...(isTyped ? ["import type { AppProps } from 'next/app'"] : []),
    `import { ${RELAY} } from ${quoted(project.specifierFor(path, helperPath(project, BRIDGE)), project.style)}`,
    '',
    `${RELAY}()`,
    '',
    `export default function App({ Component, pageProps }${isTyped ? ': AppProps' : ''}) {`,
    '  return <Component {...pageProps} />',
    '}',
    '',
  ]
  return { path, text: lines.join(project.style.eol) }
}
