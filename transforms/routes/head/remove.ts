import type * as t from '@babel/types'
import type { FileChange } from '../../../lib/project/model.js'
import type { Binding } from '../../../lib/source/bindings.js'
import { Edits } from '../../../lib/source/edits.js'
import { isHookCall } from '../../../lib/source/hooks.js'
import { isJsxComment } from '../../../lib/source/jsx.js'
import { exportsOf } from '../../../lib/source/module-exports.js'
import { SourceFile } from '../../../lib/source/source-file.js'
import { removeStatement, rewriteList, shiftLines, wholeLines } from '../../../lib/source/statements.js'
import { isFunction, parentOf, unwrap, withWrappers } from '../../../lib/source/tree.js'
import { pruneWithSetup } from '../../shared/edits/prune.js'
import type { Stage } from '../pass.js'
import { commentNodesFor } from './comments.js'
import { lastingImporters, type Piece } from './levels.js'
import { componentOf } from './modules.js'
import { possibleTags } from './sites.js'

const isBlank = (node: t.Node): boolean => node.type === 'JSXText' && /^\s*\n\s*$/.test(node.value)

/** Takes the pieces out, with each `<Head>` that they leave empty and each fragment left with one element. */
export function removePieces(edits: Edits, pieces: Piece[]): void {
  const { file } = edits
  const removed = new Set(pieces.map(({ node }) => node))
  for (const { node, parent } of pieces) {
    // They are now above the tag's field.
    if (parent) for (const comment of commentNodesFor(parent.children, node)) removed.add(comment)
  }
  for (const parent of new Set(pieces.flatMap((piece) => piece.parent ?? []))) {
    if (!parent.children.every((child) => child.type === 'JSXText' || isJsxComment(child) || removed.has(child)))
      continue
    for (const child of parent.children) removed.delete(child)
    removed.add(parent)
  }
  for (const parent of new Set([...removed].map((node) => parentOf(node)!))) {
    const kept =
      parent.type === 'JSXFragment' ? parent.children.filter((child) => !isBlank(child) && !removed.has(child)) : []
    const [only] = kept
    if (kept.length !== 1 || only?.type !== 'JSXElement') continue
    for (const child of (parent as t.JSXFragment).children) removed.delete(child)
    shiftLines(edits, only, file.indentOf(only), file.indentOf(parent))
    const outer = withWrappers(parent)
    const fitsOneLine =
      outer.type === 'ParenthesizedExpression' && !file.textOf(only).includes('\n') && file.textOf(only).length < 60
    edits.replace(fitsOneLine && file.commentsIn(outer).length === 0 ? outer : parent, only)
  }
  for (const node of removed) {
    const parent = parentOf(node)!
    if (parent.type === 'JSXElement' || parent.type === 'JSXFragment') edits.remove(wholeLines(file, node))
    else edits.replace(withWrappers(node), 'null')
  }
}

/** Removes one local constant or prop that only the removed tags read. */
function dropLocal(file: SourceFile, { identifier, declaration, kind }: Binding): string | undefined {
  const edits = new Edits(file)
  const property = parentOf(identifier)!
  const pattern = property.type === 'ObjectProperty' ? parentOf(property) : undefined
  const isInPattern = pattern?.type === 'ObjectPattern'
  if (isInPattern && pattern.properties.some(({ type }) => type === 'RestElement')) return undefined
  const whole = isInPattern ? pattern : identifier
  if (isInPattern && pattern.properties.length > 1) rewriteList(edits, pattern.properties, new Map([[property, []]]))
  else if (
    kind === 'param' &&
    isFunction(declaration) &&
    declaration.params.length === 1 &&
    declaration.params[0] === whole
  ) {
    const hasParentheses = file.text[file.endOfCodeBefore(whole.start!) - 1] === '('
    const comma = /^\s*,/.exec(file.text.slice(whole.end!))?.[0] ?? ''
    edits.replace({ start: whole.start, end: whole.end! + comma.length }, hasParentheses ? '' : '()')
  } else if (declaration.type === 'VariableDeclarator' && declaration.id === whole && declaration.init) {
    const statement = parentOf(declaration) as t.VariableDeclaration
    if (isHookCall(unwrap(declaration.init))) return undefined
    if (statement.declarations.length === 1) removeStatement(edits, statement)
    else rewriteList(edits, statement.declarations, new Map([[declaration, []]]))
  }
  return edits.isEmpty ? undefined : edits.toString()
}

/** The edited text, less the names that the edit left unused. */
export function withoutUnused(original: SourceFile, text: string): string {
  const isUnusedLocal = (file: SourceFile, binding: Binding): boolean =>
    binding.scope !== file.program && binding.references.length === 0
  const wereUnused = new Set(
    original.bindings.filter((binding) => isUnusedLocal(original, binding)).map(({ name }) => name),
  )
  const file = new SourceFile(original.path, text)
  for (const binding of file.bindings) {
    const next = isUnusedLocal(file, binding) && !wereUnused.has(binding.name) ? dropLocal(file, binding) : undefined
    if (next !== undefined) return withoutUnused(original, next)
  }
  return pruneWithSetup(original, text)
}

/** Deletes the components that render only `<Head>`s, where the change took away their last importer. */
export function deleteUnused(stage: Stage, changes: FileChange[]): FileChange[] {
  const { project } = stage
  const after = { ...stage, project: project.with(changes) }
  const imported = new Set(changes.flatMap(({ path }) => project.importsOf(path).flatMap(({ target }) => target ?? [])))
  const deleted = [...imported].filter((path) => {
    const file =
      after.project.has(path) && lastingImporters(after, path).length === 0 ? project.source(path) : undefined
    const values = file ? exportsOf(file).filter(({ isType }) => !isType) : []
    const isHeadOnly = ({ value }: (typeof values)[number]): boolean => {
      const component = componentOf(project, file!, value)
      return !!component && !!possibleTags(project, component)
    }
    return values.length > 0 && values.every(isHeadOnly) && !project.routes.some(({ file: page }) => page === path)
  })
  return deleted.length === 0 ? changes : deleteUnused(stage, [...changes, ...deleted.map((path) => ({ path }))])
}
