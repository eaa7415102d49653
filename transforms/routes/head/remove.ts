import type * as t from '@babel/types'
import type { FileChange } from '../../../lib/project/model.js'
import { Edits } from '../../../lib/source/edits.js'
import { isJsxComment } from '../../../lib/source/jsx.js'
import { exportsOf } from '../../../lib/source/module-exports.js'
import { shiftLines, wholeLines } from '../../../lib/source/statements.js'
import { parentOf, withWrappers } from '../../../lib/source/tree.js'
import type { Stage } from '../pass.js'
import { commentNodesFor } from './comments.js'
import type { Piece } from './levels.js'
import { componentOf, lastingImporters } from './components.js'
import { possibleTags } from './sites.js'

const isBlank = (node: t.Node): boolean => node.type === 'JSXText' && /^\s*\n\s*$/.test(node.value)

/** Removes a child of an element with its lines, and if it was the first, with a blank line below it. */
export function removeChild(edits: Edits, child: t.Node): void {
  const { file } = edits
  const { start, end } = wholeLines(file, child)
  const siblings = (parentOf(child) as t.JSXElement).children.filter((node) => !isBlank(node))
  const isFirstOfSeveral = siblings[0] === child && siblings.length > 1 && start === file.lineStart(child.start!)
  edits.remove({
    start,
    end: isFirstOfSeveral && end! < file.lineStart(siblings[1]!.start!) ? file.lineStart(siblings[1]!.start!) : end,
  })
}

/**
 * Takes the pieces out, with each `<Head>` that they leave empty and each fragment left with one element. `extended` are
 * results of a component that the caller adds tags to, and so replaces itself. Returns all that is to go.
 */
export function removePieces(edits: Edits, pieces: Piece[], extended: t.Node[] = []): Set<t.Node> {
  const { file } = edits
  const removed = new Set(pieces.map(({ node }) => node))
  for (const { node, parent } of pieces) {
    // A tag's comments were copied to its field in `metadata`.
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
    if (extended.includes(parent) || kept.length !== 1 || only?.type !== 'JSXElement') continue
    for (const child of (parent as t.JSXFragment).children) removed.delete(child)
    shiftLines(edits, only, file.indentOf(only), file.indentOf(parent))
    const outer = withWrappers(parent)
    const fitsOneLine =
      outer.type === 'ParenthesizedExpression' && !file.textOf(only).includes('\n') && file.textOf(only).length < 60
    edits.replace(fitsOneLine && file.commentsIn(outer).length === 0 ? outer : parent, only)
  }
  for (const node of removed) {
    const parent = parentOf(node)!
    if (parent.type === 'JSXElement' || parent.type === 'JSXFragment') removeChild(edits, node)
    else if (!extended.includes(node)) edits.replace(withWrappers(node), 'null')
  }
  return removed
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
      const component = componentOf(project, { file: file!, node: value })
      return !!component && !!possibleTags(project, component)
    }
    return values.length > 0 && values.every(isHeadOnly) && !project.routes.some(({ file: page }) => page === path)
  })
  return deleted.length === 0 ? changes : deleteUnused(stage, [...changes, ...deleted.map((path) => ({ path }))])
}
