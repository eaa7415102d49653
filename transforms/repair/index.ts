import type { Step } from '../../lib/run/step.js'
import { Draft } from '../routes/draft.js'
import { moveActiveLinks } from './active-link/index.js'
import { addDirectives } from './client/index.js'
import { replaceHead } from './head.js'
import { moveLinkStatus } from './link-status.js'
import { notePageHabits } from './page-habits.js'
import { replaceDeadMembers, replacePagesRouter } from './router/index.js'
import { appRoutes, type Repair } from './scope.js'
import { guardSearchParams } from './search/index.js'

/** The later ones judge the hooks and the files that the earlier ones write. */
const REPAIRS: readonly Repair[] = [
  replacePagesRouter,
  replaceDeadMembers,
  moveLinkStatus,
  moveActiveLinks,
  addDirectives,
  replaceHead,
  guardSearchParams,
  notePageHabits,
]

/** Repairs what was carried over from the Pages Router, in the code that routes under `app/` run. */
export const repairStep: Step = {
  transforms: ['repair'],
  run(context) {
    const draft = new Draft(context.project)
    for (const repair of appRoutes(context.project).length > 0 ? REPAIRS : []) {
      const { changes, findings } = repair({ ...context, project: draft.project })
      // The changes of one repair can depend on each other.
      if (changes.some(({ path }) => context.frozen.has(path))) continue
      draft.note(findings)
      draft.apply(changes)
    }
    return { changes: draft.changes, findings: draft.findings }
  },
}
