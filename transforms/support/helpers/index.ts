import { posix } from 'node:path'
import type { FileChange, Project } from '../../../lib/project/model.js'
import type { Step } from '../../../lib/run/step.js'
import { helperFindings } from '../../shared/helpers/findings.js'
import { helperPath, importersOfHelper } from '../../shared/helpers/locate.js'
import { listedRoutes } from '../../shared/helpers/retired.js'
import { updateHelpers } from '../../shared/helpers/update.js'
import { writtenHelpers } from '../../shared/helpers/written.js'
import { mountRefreshOnBack } from '../wiring/refresh-on-back.js'

/** The tracker that came with `navigation/routes` also loaded new data on Back. Today a component of its own does. */
function keepRefreshOnBack(project: Project, changes: FileChange[]): FileChange[] {
  const table = helperPath(project, 'navigation/routes')
  if (!changes.some(({ path }) => path === table)) return []
  const listed = (name: string): number => listedRoutes(writtenHelpers(project), name).length
  const layouts = importersOfHelper(project, 'navigation/tracker').filter((path) => project.rootLayouts.includes(path))
  const hasData = listed('PER_REQUEST_ROUTES') > listed('SHELL_ROUTES')
  return hasData ? layouts.flatMap((path) => mountRefreshOnBack(project, posix.dirname(path))) : []
}

/** Brings the helpers up to date with their templates, and with what the app imports of them. */
export const updateHelpersStep: Step = {
  transforms: [],
  run({ project, original, frozen }) {
    const changes = updateHelpers(project, original, frozen)
    return { changes: [...changes, ...keepRefreshOnBack(project, changes)], findings: [] }
  },
}

export const reportHelpersStep: Step = {
  transforms: [],
  run: ({ project, original }) => ({ changes: [], findings: helperFindings(original, project) }),
}
