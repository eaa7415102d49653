import type * as t from '@babel/types'
import type { Project } from '../../../../lib/project/model.js'
import { placeOf } from '../../../../lib/project/place.js'
import { findExport } from '../../../../lib/source/module-exports.js'
import type { SourceFile } from '../../../../lib/source/source-file.js'
import { rewriteList } from '../../../../lib/source/statements.js'
import { declaratorOf, isCall, keyName, type Call } from '../../../../lib/source/tree.js'
import type { Rewrite } from '../../../shared/helpers/rewrite.js'
import { LIBRARIES } from '../../../shared/libraries/index.js'
import type { Library } from '../../../shared/libraries/library.js'
import { holdingAll } from '../../obstacle.js'
import { hold } from '../../pass.js'
import { fileMentionsKey } from './mentions.js'
import type { PropRead } from './uses.js'
import { unwrapApp } from './wrappers.js'

/** `const { store, props } = wrapper.useWrappedStore(rest)`: a hook that takes the props of `_app` and returns them. */
export interface PropsHook {
  argument: t.Node
  pattern: t.ObjectPattern
  returned?: t.ObjectProperty
}

export function propsHooksOf(project: Project, file: SourceFile): PropsHook[] {
  return file.nodes('CallExpression').flatMap((call) => {
    const pattern = declaratorOf(call)?.id
    const [argument] = call.arguments
    if (!argument || pattern?.type !== 'ObjectPattern') return []
    const isHook = LIBRARIES.some((library) => library.takesAppProps?.(project, file, call))
    if (!isHook || pattern.properties.some((item) => keyName(item) === undefined)) return []
    const returned = pattern.properties.find((item) => keyName(item) === 'props') as t.ObjectProperty | undefined
    return [{ argument, pattern, returned }]
  })
}

/** The calls around the default export of `_app` that are a library's. */
function libraryWrappers(project: Project, file: SourceFile): { call: Call; library: Library }[] {
  const main = findExport(file, 'default')
  return (main ? unwrapApp(file, main.value) : [])
    .filter(isCall)
    .flatMap((call) =>
      LIBRARIES.filter(({ wrapsApp }) => wrapsApp?.(project, file, call)).map((library) => ({ call, library })),
    )
}

/** The shell has no props of `_app` to give a library's hook, and its wrapper's type knows no `children`. */
export function adaptLibraryWrappers({ project, file, edits, imports }: Rewrite): void {
  for (const { argument, pattern, returned } of propsHooksOf(project, file)) {
    edits.replace(argument, '{}')
    if (returned) rewriteList(edits, pattern.properties, new Map([[returned, []]]))
  }
  const { statement } = findExport(file, 'default')!
  if (file.isTypeScript && statement.type === 'ExportDefaultDeclaration' && libraryWrappers(project, file).length > 0)
    edits.insert(statement.declaration.end!, ` as ${imports.add('react', 'ElementType', { isType: true })}`)
}

/** A key of `pageProps` that a library's wrapper reads, as `withTRPC` reads `trpcState`. */
export interface WrapperRead extends PropRead {
  library: Library
}

export function wrapperReadsOf(project: Project, file: SourceFile): WrapperRead[] {
  const reads = libraryWrappers(project, file).flatMap(({ call, library }) =>
    library.wrapperReads ? [{ key: library.wrapperReads, node: call, references: [], library }] : [],
  )
  return reads.every(({ library }) => library.isSameOnEveryPage?.(project)) ? [] : reads
}

/** Pages pass that key up to the wrapper. What the `getInitialProps` of `_app` puts there would not reach it. */
export const checkWrapperReads = holdingAll((stage) => {
  const file = stage.project.source(stage.project.appFile ?? '')
  if (!file || !fileMentionsKey(file, 'getInitialProps')) return {}
  const findings = wrapperReadsOf(stage.project, file).flatMap(({ key, node }) => {
    const message = `The wrapper of \`_app\` reads \`pageProps.${key}\`, which \`_app\` itself may supply.`
    return fileMentionsKey(file, key)
      ? hold(stage, stage.moves, 'app-reads-page-props', placeOf(file, node), message)
      : []
  })
  return { findings }
})
