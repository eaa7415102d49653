import type { Project } from '../../../lib/project/model.js'
import { contains, parentOf } from '../../../lib/source/tree.js'
import type { Piece } from './pieces.js'
import { routesBelow } from './shell-files.js'

const MAX_CODE = 300
const MAX_ROUTES = 5

/** A piece as a reader would look for it: on one line, and an element without its children. */
export function quote({ file, node, kind }: Piece): string {
  if (kind === 'page') return 'the page'
  const isProp = node.type === 'JSXAttribute' || node.type === 'JSXSpreadAttribute'
  const isPart = isProp || node.type === 'VariableDeclarator' || node.type === 'JSXText'
  const shown = kind === 'wrapper' && node.type === 'JSXElement' ? node.openingElement : isPart ? parentOf(node)! : node
  const code = file.codeOf(shown).replace(/\s+/g, ' ').trim()
  return `\`${code.length > MAX_CODE ? `${code.slice(0, MAX_CODE)}…` : code}\`${kind === 'wrapper' ? ' around the page' : ''}`
}

/** Leaves out the pieces that the quote of another shows. */
export function outermost(pieces: readonly Piece[]): Piece[] {
  const shows = (outer: Piece, { file, node }: Piece): boolean =>
    outer.file === file &&
    contains(
      outer.kind === 'wrapper' && outer.node.type === 'JSXElement' ? outer.node.openingElement : outer.node,
      node,
    )
  const isRepeated = (piece: Piece, position: number): boolean =>
    pieces.some((other, index) => (other.node === piece.node ? index < position : shows(other, piece)))
  return pieces.filter((piece, position) => !isRepeated(piece, position))
}

/** A sentence, with a space before it, that names the routes below a layout. Empty if there is none. */
export function movedRoutesNote(project: Project, layout: string, consequence: string): string {
  const patterns = routesBelow(project, layout).map(({ id }) => id)
  if (patterns.length === 0) return ''
  const more = patterns.length > MAX_ROUTES ? ` and ${patterns.length - MAX_ROUTES} more` : ''
  return ` The routes that already moved ${consequence}: ${patterns.slice(0, MAX_ROUTES).join(', ')}${more}.`
}
