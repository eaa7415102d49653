// A Server Component is rendered and sent even when a guard above it shows something else.
import { exportedValue } from '../../../../lib/analysis/exports.js'
import type { Project } from '../../../../lib/project/model.js'
import { withDirective } from '../../../../lib/source/directive.js'
import { specialNameOf } from '../../../shared/boundaries/server-code.js'
import { Withholding, type Doubt, type Withholder } from '../../../shared/boundaries/withholding.js'
import { entriesOf, type Move, type Pass, type Stage } from '../../pass.js'

/** The layouts and templates around a page, from the outermost inwards. */
export const wrappersOf = (stage: Stage, move: Move): string[] =>
  entriesOf(stage, move).filter((path) => ['layout', 'template'].includes(specialNameOf(path)))

/** Tells what in a layout may keep its children from being rendered, and remembers the answer. */
export function withholderFinder(project: Project, doubts: Doubt[]): (layout: string) => Withholder | undefined {
  const known = new Map<string, Withholder | undefined>()
  return (path) => {
    const layout = known.has(path) ? undefined : exportedValue(project, path, 'default')
    if (layout) known.set(path, new Withholding(project, doubts).byTag(layout))
    return known.get(path)
  }
}

/** Makes the pages and layouts below a guard client components, which are rendered only when it lets them through. */
export const keepGuardedPagesOnClient: Pass = (stage) => {
  const { project, before } = stage
  const guardIn = withholderFinder(project, ['withholds', 'unknown'])
  const belowGuard = (move: Move): string[] => {
    const wrappers = wrappersOf(stage, move)
    const position = wrappers.findIndex(guardIn)
    return position < 0 ? [] : [...wrappers.slice(position + 1), move.page]
  }
  const guarded = [...new Set(stage.moves.flatMap(belowGuard))].filter((path) => !before.has(path))
  return { changes: guarded.map((path) => ({ path, text: withDirective(project.source(path)!, project.style) })) }
}
