// `_app` and `_document` stay in use while any page does, so they can change after a run has copied them.
import type { Finding } from '../../../lib/findings/catalogue.js'
import type { Project } from '../../../lib/project/model.js'
import { placeAt } from '../../../lib/project/place.js'
import { originOf } from '../../../lib/source/imported.js'
import { parentOf } from '../../../lib/source/tree.js'
import { appFolderOf } from '../../shared/next/app-paths.js'
import { shellOf } from '../../shared/next/shell-file.js'
import { withoutMetadata } from './metadata.js'
import { isInPageTable } from './page-table.js'
import type { Past } from './past.js'
import { missingFrom, piecesOf, type Piece } from './pieces.js'
import { regenerateShell, type Regenerated } from './regenerate.js'
import { shellFiles, specialPagesOf } from './shell-files.js'
import { movedRoutesNote, outermost, quote } from './wording.js'

/** The file in which the shell begins: the component that an earlier run made of `_app`, or else the layout. */
const shellPathOf = (project: Project, layout: string): string => shellOf(project, layout) ?? layout

/** The file of the app that an element, or the element of a prop, is imported from. */
function homeOf(project: Project, { file, node, kind }: Piece): string {
  const tag = kind === 'prop' ? parentOf(node) : node.type === 'JSXElement' ? node.openingElement : undefined
  const source = tag?.type === 'JSXOpeningElement' && originOf(file, tag.name)?.source
  return (source && project.resolve(file.path, source)) || ''
}

/** Whether the piece has a say in what is around the page: a wrapper, one of its props, or a condition. */
function isAroundPage(piece: Piece, all: readonly Piece[]): boolean {
  const element = piece.kind === 'prop' ? parentOf(parentOf(piece.node)!) : piece.node
  return all.some(
    ({ kind, node, context }) =>
      (kind === 'wrapper' && node === element) || (kind === 'page' && context.includes(piece.key)),
  )
}

/** The shell in the app, beside the one that a run would write today. */
class Comparison {
  readonly #shell: string
  readonly #actual: Piece[]
  readonly #expected: Piece[]

  constructor(
    private readonly project: Project,
    private readonly layout: string,
    private readonly fresh: Regenerated,
  ) {
    this.#shell = shellPathOf(project, layout)
    const shells = [this.#shell, shellPathOf(fresh.project, fresh.layout)]
    const [written, wanted] = [shellFiles(project, layout), shellFiles(fresh.project, fresh.layout)]
    // The element that renders the shell is left out: an idle shell is removed, and `_app` may render the shell too.
    const isCompared = (app: Project, piece: Piece): boolean =>
      !isInPageTable(piece) && !(piece.kind === 'wrapper' && shells.includes(homeOf(app, piece)))
    this.#actual = piecesOf(project, written, wanted).filter((piece) => isCompared(project, piece))
    this.#expected = piecesOf(fresh.project, wanted, written).filter((piece) => isCompared(fresh.project, piece))
  }

  /** What `_app` and `_document` have, and the shell lacks. */
  lacking(): Finding[] {
    const { project, layout, fresh } = this
    const missing = missingFrom(this.#actual, this.#expected)
    const pieces = withoutMetadata(missing, shellFiles(project, layout), fresh.withMetadata, fresh.layout)
    const note = movedRoutesNote(project, layout, 'run without it')
    const findings = outermost(pieces).map((piece): Finding => {
      const home = piece.file.path === fresh.layout ? layout : this.#shell
      const hasLookalike = this.#actual.some((other) => other.kind === piece.kind && quote(other) === quote(piece))
      const message = hasLookalike
        ? `${home} has ${quote(piece)}, but not in every place that this file does, or with other imports.${note}`
        : `${home} lacks ${quote(piece)}.${note}`
      return { code: 'shell-drift', ...placeAt(piece), message }
    })
    return fresh.traceBack(findings)
  }

  /** What the shell still has, and `_app` or `_document` has lost. */
  leftOver(past: Past | undefined): Finding[] {
    const { project, layout } = this
    const extra = missingFrom(this.#expected, this.#actual).filter(
      ({ file, isSummary }) => !isSummary && this.#isUnderApp(file.path),
    )
    const known = past ? this.#removedSince(past, extra) : []
    const removed = extra.filter((piece) => known.includes(piece) || (!past?.isExact && this.#mayBeRemoved(piece)))
    const note = movedRoutesNote(project, layout, 'have it too')
    return outermost(removed).map((piece) => ({
      code: 'shell-drift',
      ...placeAt(piece),
      message: `It has ${quote(piece)}, unlike ${specialPagesOf(project).join(' and ')}.${note}`,
    }))
  }

  #isUnderApp(path: string): boolean {
    return path.startsWith(`${appFolderOf(this.project)}/`)
  }

  /** Those of `extra` that the earlier `_app` or `_document` had. The user added the others to the shell. */
  #removedSince(past: Past, extra: Piece[]): Piece[] {
    const old = past.hasChanged && extra.length > 0 && regenerateShell(past.project, this.layout)
    if (!old || Array.isArray(old)) return []
    const oldPieces = piecesOf(old.project, shellFiles(old.project, old.layout), shellFiles(this.project, this.layout))
    const added = missingFrom(oldPieces, extra)
    return extra.filter((piece) => !added.includes(piece))
  }

  /** With no history, what the shell puts around the page counts as removed from `_app`: a page that moved would gain it. */
  #mayBeRemoved(piece: Piece): boolean {
    const isPartOfShell = this.#isUnderApp(homeOf(this.project, piece))
    return piece.file.path !== this.layout && !isPartOfShell && isAroundPage(piece, this.#actual)
  }
}

/** An earlier run could convert `_app` and `_document`, so whatever stands in the way now is not in the shell. */
export const reportUnconvertible = (project: Project, layout: string, blockers: readonly Finding[]): Finding[] =>
  blockers.map(({ file, line, message }) => ({
    code: 'shell-drift',
    file,
    line,
    message: `${message} That cannot be carried over to app/.${movedRoutesNote(project, layout, 'run without it')}`,
  }))

/** How `_app` and `_document` differ from `layout` and the shell. */
export function findShellDrift(
  project: Project,
  layout: string,
  fresh: Regenerated,
  past: Past | undefined,
): Finding[] {
  const comparison = new Comparison(project, layout, fresh)
  const lacking = comparison.lacking()
  // A changed line is also a removed one, and is reported once.
  return lacking.length > 0 ? lacking : comparison.leftOver(past)
}
