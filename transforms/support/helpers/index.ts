import type { Step } from '../../../lib/run/step.js'
import { helperFindings } from '../../shared/helpers/findings.js'
import { updateHelpers } from '../../shared/helpers/update.js'

/** Brings the helpers up to date with their templates, and with what the app imports of them. */
export const updateHelpersStep: Step = {
  transforms: [],
  run: ({ project, original, frozen }) => ({ changes: updateHelpers(project, original, frozen), findings: [] }),
}

export const reportHelpersStep: Step = {
  transforms: [],
  run: ({ project, original }) => ({ changes: [], findings: helperFindings(original, project) }),
}
