import type { Project } from '../../../lib/project/model.js'
import { commitThatAdded, revisionAt } from '../../../lib/run/history.js'
import { missingFrom, piecesOf, type Piece } from './pieces.js'
import { specialPagesOf } from './shell-files.js'

/** The moment at which an earlier run was committed. */
export interface Past {
  /** Today's app, with `_app` and `_document` as they were then. */
  project: Project
  hasChanged: boolean
  /** False if the history begins there, so that the run itself may be older. */
  isExact: boolean
}

/** Undefined if git cannot tell. */
export function whenLayoutWasAdded(present: Project, layout: string): Past | undefined {
  const commit = commitThatAdded(present.root, layout)
  if (commit === undefined) return undefined
  const project = present.with(
    specialPagesOf(present).map((path) => ({ path, text: revisionAt(present.root, commit.id, path)?.text })),
  )
  return { project, hasChanged: haveSpecialPagesChanged(project, present), isExact: commit.parent !== undefined }
}

function piecesOfSpecialPages(project: Project, other: Project): Piece[] {
  const [own, others] = [project, other].map((app) => specialPagesOf(app).flatMap((path) => app.source(path) ?? []))
  return piecesOf(project, own!, others!)
}

/** Whether `_app` or `_document` differs between the two by more than comments and layout. */
export function haveSpecialPagesChanged(past: Project, present: Project): boolean {
  const [old, current] = [piecesOfSpecialPages(past, present), piecesOfSpecialPages(present, past)]
  return missingFrom(old, current).length > 0 || missingFrom(current, old).length > 0
}
