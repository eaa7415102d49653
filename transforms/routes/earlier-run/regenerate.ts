// An earlier run left no record of `_app`. So its converted form, the shell, is written again in memory,
// and compared with the one in the app.
import { posix } from 'node:path'
import { CATALOGUE, type Finding } from '../../../lib/findings/catalogue.js'
import type { FileChange, ModuleImport, Place, Project, Route } from '../../../lib/project/model.js'
import { findSpecialFile, pageExtensionOf } from '../../shared/next/app-paths.js'
import { inlineDefaultProps } from '../adapt/default-props.js'
import { adaptDynamic } from '../adapt/dynamic.js'
import { skipExitAnimations } from '../adapt/exit-animations.js'
import { adaptNavigation } from '../adapt/index.js'
import { adaptLocationReads } from '../adapt/location-reads.js'
import { titleErrors } from '../adapt/next-error.js'
import { extractRuntimeConfig } from '../adapt/runtime-config.js'
import { adaptScripts } from '../adapt/scripts.js'
import { dropUnusedPagesImports } from '../adapt/unused-imports.js'
import { shareAppExports } from '../app/model/shared-code.js'
import { writeRootLayout } from '../document/layout.js'
import { adaptStyleProviders } from '../document/registries.js'
import { Draft } from '../draft.js'
import { writeMetadata } from '../head/index.js'
import { adaptNextSeo } from '../head/next-seo.js'
import { removeBridgeFromApp } from '../files/bridge.js'
import { movePages } from '../files/move-pages.js'
import { swapEntries } from '../packages/entries.js'
import { spellOutInert } from '../packages/react-19.js'
import { passReactToPackages } from '../packages/shared-react.js'
import type { Pass, Stage } from '../pass.js'
import { writeShell } from '../app/shell/index.js'
import { liftInnerPage } from '../app/shell/inner-component.js'
import { keepRerenders } from '../app/shell/rerenders.js'
import { replaceReduxWrapper } from '../app/store/index.js'
import { keysNamedIn, pagePropsReaders, specialPagesOf } from './shell-files.js'

/** Without any one of these there is no shell to compare. */
const WRITING: readonly Pass[] = [
  removeBridgeFromApp,
  replaceReduxWrapper,
  liftInnerPage,
  movePages,
  writeRootLayout,
  shareAppExports,
  writeShell,
]

/** The passes that then rewrite code of `_app` or `_document`. Those that only add to it are not needed. */
const REWRITING: readonly Pass[] = [
  dropUnusedPagesImports,
  inlineDefaultProps,
  spellOutInert,
  extractRuntimeConfig,
  adaptNavigation,
  adaptLocationReads,
  keepRerenders,
  adaptDynamic,
  skipExitAnimations,
  adaptScripts,
  swapEntries,
  passReactToPackages,
  titleErrors,
  adaptNextSeo,
]

const BLANK_PAGE = 'export default function Page() {\n  return null\n}\n'

export interface Regenerated {
  /** With the new root layout and shell. Their `<Head>` is still as in `_app`. */
  project: Project
  /** The new root layout. */
  layout: string
  /** The same app, with every tag that can be `metadata` turned into that. */
  withMetadata: Project
  /** Takes findings in `project`, and gives them their places in `_app` and `_document`. */
  traceBack(findings: Finding[]): Finding[]
}

const standInPath = (project: Project, layout: string, name: string): string =>
  `${project.sourceRoot}pages/pages-to-app-${name}.${pageExtensionOf(project, layout)}`

/** The project with one more page, which has no statics, no props and no tags. */
export function withBlankPage(project: Project, layout: string): [Project, Route] {
  const path = standInPath(project, layout, 'blank')
  const next = project.with([{ path, text: BLANK_PAGE }])
  return [next, next.routes.find(({ file }) => file === path)!]
}

/** A shell reads only the `pageProps` that some page supplies. This page stands for the suppliers that have moved. */
function supplierPage(project: Project, layout: string): FileChange[] {
  const readers = pagePropsReaders(project, layout)
  if (readers.length === 0) return []
  // One more, for a shell that passes `pageProps` on whole and names none.
  const keys = [...readers.flatMap(keysNamedIn), 'anyOtherProp']
  // `<Provider {...pageProps}>` names no key in the shell.
  const isSpread = readers.some((file) => file.nodes('JSXSpreadAttribute').length > 0)
  const props = isSpread ? 'unknownProps' : JSON.stringify(Object.fromEntries(keys.map((key) => [key, true])))
  const text = `${BLANK_PAGE}export const getStaticProps = () => ({ props: ${props} })\n`
  return [{ path: standInPath(project, layout, 'supplier'), text }]
}

function firstStage(project: Project, layout: string): Stage {
  const root = posix.dirname(layout)
  const oldRoutes = project.routes.filter(({ router }) => router === 'pages').map(({ file }) => file)
  const needed = project.reachedFrom([...oldRoutes, ...specialPagesOf(project)])
  const isWritten = (path: string): boolean => path === layout || (project.isSourceFile(path) && !needed.has(path))
  const removals = project
    .filesStartingWith(`${root}/`)
    .filter(isWritten)
    .map((path) => ({ path }))
  const [before, route] = withBlankPage(project.with([...removals, ...supplierPage(project, layout)]), layout)
  return {
    project: before,
    before,
    original: before,
    moves: [{ route, folder: root + route.pattern, page: route.file, isPerRequest: false }],
    staying: before.routes.filter((other) => other.router === 'pages' && other.kind === 'page' && other !== route),
    root,
  }
}

/** A global stylesheet went from `_app` to the layout, whose other lines stem from `_document` or from nothing. */
function placeOfStylesheet(project: Project, fresh: Project, { file, line }: Place): Place | undefined {
  const moduleOf = ({ target, specifier }: ModuleImport): string => target ?? specifier
  const sheet = fresh.importsOf(file).find((item) => item.line === line && item.names.length === 0)
  const original =
    sheet && project.appFile && project.importsOf(project.appFile).find((item) => moduleOf(item) === moduleOf(sheet))
  return original ? { file: project.appFile!, line: original.line } : undefined
}

/** What a first run would write today in the place of `layout` and its shell, or the blockers that would stop it. */
export function regenerateShell(project: Project, layout: string): Regenerated | Finding[] {
  let stage = firstStage(project, layout)
  const draft = new Draft(stage.before)
  for (const pass of [...WRITING, ...REWRITING]) {
    const { changes = [], findings = [], moves = stage.moves } = pass(stage)
    const blockers = findings.filter(({ code }) => CATALOGUE[code].severity !== 'notice')
    if (blockers.length > 0 && WRITING.includes(pass)) {
      draft.note(blockers)
      return draft.findings
    }
    draft.apply(changes)
    stage = { ...stage, project: draft.project, moves }
  }
  // With no page staying, every tag that can be metadata becomes that.
  const converted = stage.project.with(writeMetadata({ ...stage, staying: [] }))
  // Last, as in a run: the pass for `<Head>` does not look through the providers that this one puts in.
  const adaptStyles = (app: Project): FileChange[] => adaptStyleProviders({ ...stage, project: app }).changes ?? []
  draft.apply(adaptStyles(stage.project))
  return {
    project: draft.project,
    layout: findSpecialFile(stage.project, stage.root, 'layout')!,
    withMetadata: converted.with(adaptStyles(converted)),
    traceBack(findings) {
      draft.note(findings)
      return draft.findings.map((finding, position) => ({
        ...finding,
        ...placeOfStylesheet(project, draft.project, findings[position]!),
      }))
    },
  }
}
