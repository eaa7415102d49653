import type { FileChange, Project } from '../../lib/project/model.js'
import { migrate, type MigrateOptions } from '../../lib/run/migrate.js'
import type { Step } from '../../lib/run/step.js'

/** A step that makes fixed changes, and respects `frozen` as every step must. */
export const changing = (...changes: FileChange[]): Step => ({
  transforms: [],
  run: ({ frozen }) => ({ changes: changes.filter(({ path, from }) => !frozen.has(from ?? path)), findings: [] }),
})

export const runSteps = (project: Project, steps: Step[], options: Partial<MigrateOptions> = {}) =>
  migrate(project, { steps, addHelpers: () => [], selected: new Set(), ...options })
