import type { FileChange, Project } from '../../lib/project/model.js'
import { quoted } from '../../lib/source/style.js'
import { helperPath } from '../helpers/locate.js'
import type { Rewrite } from '../helpers/rewrite.js'

const BRIDGE = 'navigation/pages-router'

/** `_app` with the import that passes the Pages Router's events on to the helpers. */
export function importBridge(rewrite: Rewrite): void {
  const { project, file } = rewrite
  const path = helperPath(project, BRIDGE)
  if (!project.importsOf(file.path).some(({ target }) => target === path))
    rewrite.imports.run(rewrite.specifierOf(BRIDGE))
}

/** An `_app` for an app that has none, which only imports the bridge. */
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
    `import ${quoted(project.specifierFor(path, helperPath(project, BRIDGE)), project.style)}`,
    '',
    `export default function App({ Component, pageProps }${isTyped ? ': AppProps' : ''}) {`,
    '  return <Component {...pageProps} />',
    '}',
    '',
  ]
  return { path, text: lines.join(project.style.eol) }
}
