// Gives the mentions of a router singleton a `useRouter()` of next/navigation, in the component or hook around them.
import type * as t from '@babel/types'
import { canCallHooks, dependenciesOf, type DependencyList } from '../../../lib/source/hooks.js'
import { freeName } from '../../../lib/source/names.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { prependToBody } from '../../../lib/source/statements.js'
import { closest, contains, declaratorOf, enclosingFunction, isFunction } from '../../../lib/source/tree.js'
import type { Rewrite } from '../helpers/rewrite.js'

/** The component or hook around a use. One of its parameters' defaults is not inside it. */
function ownerOf(file: SourceFile, node: t.Node): t.Function | undefined {
  const isOwner = (outer: t.Node): outer is t.Function =>
    isFunction(outer) && contains(outer.body, node) && canCallHooks(file, outer)
  return closest(node, isOwner)
}

const dependencyListsIn = (file: SourceFile, owner: t.Node): DependencyList[] =>
  file.nodes('CallExpression').flatMap((call) => (contains(owner, call) && dependenciesOf(file, call)) || [])

/** Whether a hook's callback reaches the use through another function, which would become a missing dependency. */
function isReachedIndirectly(file: SourceFile, node: t.Node, owner: t.Function): boolean {
  const fn = closest(node, (outer) => isFunction(outer) && enclosingFunction(outer) === owner)
  const holder = fn && file.bindingOf(fn.type === 'FunctionDeclaration' ? fn.id : declaratorOf(fn)?.id)
  return dependencyListsIn(file, owner).some(({ callback }) =>
    holder?.references.some((reference) => contains(callback, reference)),
  )
}

export function canUseHook(file: SourceFile, mention: t.Node): boolean {
  const owner = ownerOf(file, mention)
  return !!owner && !isReachedIndirectly(file, mention, owner)
}

/** A dependency array must list the hook's router, though it never changes. */
function listRouter({ file, edits }: Rewrite, mentions: t.Node[], owner: t.Node, name: string): void {
  for (const { callback, list } of dependencyListsIn(file, owner)) {
    if (!mentions.some((mention) => contains(callback, mention))) continue
    const last = list.elements.at(-1)
    edits.insert(last ? last.end! : list.start! + 1, last ? `, ${name}` : name)
  }
}

/** Declares the router in each owner, and returns its name there for each mention. `freed` is a name that is leaving. */
export function declareRouters(rewrite: Rewrite, mentions: t.Node[], freed?: string): Map<t.Node, string> {
  const { file } = rewrite
  const names = new Map<t.Node, string>()
  for (const owner of new Set(mentions.map((mention) => ownerOf(file, mention)!))) {
    const own = mentions.filter((mention) => ownerOf(file, mention) === owner)
    const name = freeName(['router', 'nextRouter'], (other) => other !== freed && file.isNameTaken(other, owner))
    const hook = rewrite.imports.add('next/navigation', 'useRouter')
    prependToBody(rewrite.edits, owner, [`const ${name} = ${hook}()${file.style.semicolon}`])
    for (const mention of own) names.set(mention, name)
    listRouter(rewrite, own, owner, name)
  }
  return names
}
