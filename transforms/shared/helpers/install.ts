import type { FileChange, Project } from '../../../lib/project/model.js'
import { addNeed, type Needs } from './code.js'
import { fixedHelpers } from './fixed.js'
import { importsOfHelper, namesOf } from './imports.js'
import { helperPath } from './locate.js'
import { planHelpers } from './plan.js'
import { writeHelper } from './render.js'
import { allHelpers, type Helper } from './templates.js'
import { writtenHelper, writtenHelpers } from './written.js'

/** The imports of a helper that is missing, or of a value that it lacks. */
function unmetNeeds(project: Project): Needs {
  const needs: Needs = new Map()
  for (const helper of allHelpers()) {
    const home = helperPath(project, helper)
    const isLacking = (name: string): boolean => name !== '*' && !project.exportNames(home).has(name)
    for (const taking of importsOfHelper(project, helper))
      if (!project.has(home) || taking.item.names.some(isLacking)) addNeed(needs, helper, namesOf(project, taking))
  }
  return needs
}

/** Writes what the app imports from helpers and does not have. It only adds: `update.ts` slims them at the end. */
export function addHelpers(project: Project): FileChange[] {
  const unmet = unmetNeeds(project)
  if (unmet.size === 0) return []
  let fixed: Set<Helper> | undefined
  const plan = planHelpers(project, unmet, {
    writtenOf: (helper) => writtenHelper(project, helper),
    stays: ({ helper, path }, names) =>
      [...names].every((name) => project.exportNames(path).has(name)) ||
      (fixed ??= fixedHelpers(project, writtenHelpers(project))).has(helper),
    outgrownIn: () => [],
    needsOfStaying: () => new Map(),
    keptExports: ({ path }) => project.exportNames(path),
  })
  return [
    ...[...plan.code].flatMap(([helper, code]) => writeHelper(project, helper, code, writtenHelper(project, helper))),
    ...[...plan.extensions].flatMap(([helper, { change }]) => (plan.code.has(helper) ? [] : change)),
  ]
}
