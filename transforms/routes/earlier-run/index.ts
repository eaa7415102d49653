// A migration takes several runs, and the app changes in between. These checks keep a later run from dropping a change.
import type { Finding } from '../../../lib/findings/catalogue.js'
import type { Project } from '../../../lib/project/model.js'
import type { Step } from '../../../lib/run/step.js'
import { appFolderOf, findSpecialFile } from '../../shared/next/app-paths.js'
import { findOwnLayout } from '../document/root.js'
import type { Pass } from '../pass.js'
import { findLatePages, lacksApp } from './late-pages.js'
import { findIdleStatics, findLayoutDrift } from './layout-drift.js'
import { findStaleRows } from './page-table.js'
import { whenLayoutWasAdded } from './past.js'
import { regenerateShell } from './regenerate.js'
import { findShellDrift, reportUnconvertible } from './shell-drift.js'
import { specialPagesOf } from './shell-files.js'

function findDrift(project: Project, layout: string): Finding[] {
  if (specialPagesOf(project).length === 0) return []
  const past = whenLayoutWasAdded(project, layout)
  const fresh = regenerateShell(project, layout)
  // The passes hold the routes for the same reasons. If nothing has changed, that is all there is to say.
  if (Array.isArray(fresh)) return past?.isExact && !past.hasChanged ? [] : reportUnconvertible(project, layout, fresh)
  const inShell = findShellDrift(project, layout, fresh, past)
  if (inShell.length > 0) return inShell
  return [
    ...findStaleRows(project, layout, fresh),
    ...findIdleStatics(project, layout),
    ...(past?.hasChanged ? findLayoutDrift(project, layout, past.project) : []),
  ]
}

function findChanges(project: Project): Finding[] {
  const own = findOwnLayout(project)
  // A run that moved every page and needed no shell left no sign in its layout.
  const root = own ?? findSpecialFile(project, appFolderOf(project), 'layout') ?? project.rootLayouts[0]
  const routes = project.routes.filter(({ router, kind }) => router === 'pages' && kind === 'page').map(({ id }) => id)
  return [
    ...(own ? findDrift(project, own) : []).map((finding) => ({ ...(routes.length > 0 && { routes }), ...finding })),
    ...(root && lacksApp(project) ? findLatePages(project, root) : []),
  ]
}

// The passes start again each time that a route is held back.
const known = new WeakMap<Project, Finding[]>()

function changesSinceEarlierRun(project: Project): Finding[] {
  if (!known.has(project)) known.set(project, findChanges(project))
  return known.get(project)!
}

/** Held routes stay in `pages/`, and `_app` and `_document` stay with them. */
export const EARLIER_RUN_CHECKS: readonly Pass[] = [({ before }) => ({ findings: changesSinceEarlierRun(before) })]

/** Reports the same in every run, also when no route is left to move or `routes` is not selected. */
export const earlierRunStep: Step = {
  transforms: [],
  run: ({ project }) => ({ changes: [], findings: changesSinceEarlierRun(project) }),
}
