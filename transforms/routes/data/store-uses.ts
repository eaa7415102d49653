import type * as t from '@babel/types'
import type { Located } from '../../../lib/analysis/modules.js'
import type { Project } from '../../../lib/project/model.js'
import { isTypeReference, outlineOf } from '../../../lib/source/outline.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { callOf, keyName, memberOn, parentOf } from '../../../lib/source/tree.js'
import { serverRootsOf } from '../../shared/boundaries/server-code.js'
import { unitsRunBy } from '../../shared/boundaries/units-run.js'
import { isHelperFile } from '../../shared/helpers/locate.js'
import { creationOf, DATA_METHOD, REDUX_WRAPPER } from '../../shared/libraries/next-redux-wrapper.js'

/** A mention of the result of `createWrapper`. */
export interface WrapperUse extends Located {
  /** The `withRedux` of `wrapper.withRedux(App)`. */
  method?: string
  /** The first argument of `createWrapper`. */
  makeStore?: Located
}

const MAY_USE = /createWrapper|withRedux|useWrappedStore|\bget(ServerSide|Static|InitialApp|InitialPage)Props\b/

function usesIn(project: Project, file: SourceFile): WrapperUse[] {
  return file.bindings.flatMap(({ scope, references }) => {
    const mentions = references.filter((node) => !isTypeReference(node) && !parentOf(node)!.type.startsWith('Export'))
    const creation = scope === file.program && mentions[0] && creationOf(project, file, mentions[0])
    if (!creation) return []
    const [maker] = creation.node.arguments
    return mentions.map((node: t.Node) => {
      const member = memberOn(node)
      const method = member && callOf(member) ? keyName(member) : undefined
      return { file, node, method, makeStore: maker && { file: creation.file, node: maker } }
    })
  })
}

export function wrapperUses(project: Project, paths: Iterable<string> = project.sourceFiles): WrapperUse[] {
  if (!project.dependencies.has(REDUX_WRAPPER)) return []
  const candidates = new Set(project.sourceFilesMatching(MAY_USE))
  return [...paths].flatMap((path) => {
    const file = candidates.has(path) && !isHelperFile(project, path) && project.source(path)
    return file ? usesIn(project, file) : []
  })
}

/** The calls of `wrapper.getServerSideProps` and `wrapper.getStaticProps` that a page's data function may run. */
export function stateSources(project: Project, path: string): WrapperUse[] {
  const page = project.source(path)
  if (!page || !project.dependencies.has(REDUX_WRAPPER)) return []
  const running = unitsRunBy(project, [[page, serverRootsOf(page)]], () => true)
  const paths = [...running.keys()].map((file) => file.path)
  return wrapperUses(project, paths).filter(
    ({ file, node, method = '' }) => DATA_METHOD.test(method) && running.get(file)?.has(outlineOf(file).unitAt(node)!),
  )
}
