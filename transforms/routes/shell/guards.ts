import { posix } from 'node:path'
import type * as t from '@babel/types'
import type { Project } from '../../../lib/project/model.js'
import { withDirective } from '../../../lib/source/directive.js'
import { defaultComponent } from '../../../lib/source/module-exports.js'
import { exportedValue } from '../../shared/analysis/definitions.js'
import { alwaysShows, childrenUse } from '../custom-app/children.js'
import { entriesOf, type Move, type Pass } from '../pass.js'

/** Whether the page renders its own layout, and that may withhold it. */
function guardsItself(project: Project, path: string): boolean {
  const file = project.source(path)
  const wrapper = file && defaultComponent(file)
  const page = wrapper && 'id' in wrapper ? /^(.+)WithLayout\d*$/.exec(wrapper.id?.name ?? '')?.[1] : undefined
  const isPage = (node: t.Node): boolean =>
    node.type === 'JSXElement' && file!.textOf(node.openingElement.name) === page
  return page !== undefined && !alwaysShows(project, file!, wrapper!, isPage)
}

/**
 * A Server Component is rendered and sent even when a guard above it shows something else.
 * A client component is rendered only when the guard lets it through, as the page was before.
 */
export const keepGuardedPagesOnClient: Pass = (stage) => {
  const { project } = stage
  const verdicts = new Map<string, boolean>()
  const isGuard = (path: string): boolean => {
    const layout =
      posix.basename(path).startsWith('layout.') && !verdicts.has(path) && exportedValue(project, path, 'default')
    if (layout) verdicts.set(path, childrenUse(project, layout) === 'guards')
    return verdicts.get(path) ?? false
  }
  const isGuarded = (move: Move): boolean =>
    move.route.kind === 'page' && (entriesOf(stage, move).some(isGuard) || guardsItself(project, move.page))
  const guarded = stage.moves.filter(isGuarded)
  return {
    changes: guarded.map(({ page }) => ({ path: page, text: withDirective(project.source(page)!, project.style) })),
  }
}
