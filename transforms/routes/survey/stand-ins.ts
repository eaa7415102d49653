// Every route needs a root layout. Where a file that it is made from is refused, the survey goes on with a plain one.
import type { Finding, FindingCode } from '../../../lib/findings/catalogue.js'
import { packageNameOf } from '../../../lib/project/installed.js'
import type { FileChange, Project } from '../../../lib/project/model.js'
import type { Binding } from '../../../lib/source/bindings.js'
import { isHookCall } from '../../../lib/source/hooks.js'
import { originOfBinding } from '../../../lib/source/imported.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { callOf, parentOf } from '../../../lib/source/tree.js'
import { pruneWithSetup } from '../../shared/edits/prune.js'
import { LIBRARIES } from '../../shared/libraries/index.js'

const REFUSES_APP: readonly FindingCode[] = [
  'app-shape',
  'app-wrapper',
  'app-initial-props',
  'app-reads-page-props',
  'page-reads-app-props',
  'page-static',
]

/** A pass replaces `<AppCacheProvider>` or `<Container>` where it is rendered. A bare import of it would be refused. */
const isRewrittenByUse = (source: string): boolean =>
  source === 'next/app' || LIBRARIES.some(({ packages }) => packages.includes(packageNameOf(source)))

/** Whether it is imported, and used as a tag or a hook. However `_app` is mended, the moved routes will run it. */
function isRenderedImport(file: SourceFile, binding: Binding): boolean {
  const source = binding.kind === 'import' ? originOfBinding(file, binding)?.source : undefined
  if (source === undefined || isRewrittenByUse(source)) return false
  return binding.references.some(
    (reference) => isHookCall(callOf(reference) ?? reference) || reference.type === 'JSXIdentifier',
  )
}

/** An `_app` that renders only the page, and still imports the components and hooks that the real one uses. */
function plainApp(file: SourceFile): string {
  const rendered = file.bindings.filter((binding) => isRenderedImport(file, binding))
  const imports = new Set(rendered.map(({ declaration }) => parentOf(declaration)!))
  const text = `${[...imports].map((statement) => file.textOf(statement)).join('\n')}

export default function PlainApp({ Component: SurveyedPage, pageProps }) {
  console.log(${rendered.map(({ name }) => name).join(', ')})
  return <SurveyedPage {...pageProps} />
}
`
  return pruneWithSetup(file, text)
}

/** The change that takes the refused file out of the way: `_app` becomes plain, and any other such file goes. */
export function standInFor(project: Project, { code, file }: Finding): FileChange | undefined {
  if (REFUSES_APP.includes(code) && project.appFile) {
    const app = project.source(project.appFile)
    return { path: project.appFile, text: app && plainApp(app) }
  }
  const isOptional =
    code === 'error-page' ||
    (code === 'custom-document' && file === project.documentFile) ||
    (code === 'existing-layout' && project.rootLayouts.includes(file))
  return isOptional ? { path: file } : undefined
}
