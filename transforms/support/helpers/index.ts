import type { Step } from '../../../lib/run/step.js'
import { helperFindings } from '../../shared/helpers/findings.js'
import { helperPath } from '../../shared/helpers/locate.js'
import { updateHelpers } from '../../shared/helpers/update.js'
import { takeOverTables } from './old-tables.js'

/** Brings the helpers up to date with their templates, and with what the app imports of them. */
export const updateHelpersStep: Step = {
  transforms: [],
  run({ project, original, frozen }) {
    const changes = updateHelpers(project, original, frozen)
    const losesTables = changes.some(({ path }) => path === helperPath(project, 'navigation/routes'))
    return { changes: losesTables ? [...changes, ...takeOverTables(project)] : changes, findings: [] }
  },
}

export const reportHelpersStep: Step = {
  transforms: [],
  run: ({ project, original }) => ({ changes: [], findings: helperFindings(original, project) }),
}
