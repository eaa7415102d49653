import type { Finding } from '../findings/catalogue.js'
import type { FileChange, Project } from '../project/model.js'
import { checkTransition } from './check.js'
import { headlineOf } from './headline.js'
import type { RouteOutcome, Step, StepContext } from './step.js'
import { transitionOf, type Transition } from './transition.js'

/** The helper files that the app's code imports and that are missing. */
export type AddHelpers = (project: Project) => FileChange[]

export interface StepOutcome {
  transition: Transition
  /** Their places are in `transition.before`. */
  findings: Finding[]
  routes: RouteOutcome[]
}

function withHelpers(project: Project, changes: FileChange[], addHelpers: AddHelpers): Transition {
  const rewritten = transitionOf(project, changes)
  const helpers = addHelpers(rewritten.after)
  if (helpers.length === 0) return rewritten
  const helperPaths = new Set(helpers.map(({ path }) => path))
  const all = [...changes.filter(({ path }) => !helperPaths.has(path)), ...helpers]
  return transitionOf(project, all, rewritten.after.with(helpers))
}

function runUntilSound(step: Step, context: StepContext, addHelpers: AddHelpers): StepOutcome {
  const frozen = new Set(context.frozen)
  const failedChecks: Finding[] = []
  for (;;) {
    const { changes, findings, routes = [] } = step.run({ ...context, frozen })
    const transition = withHelpers(context.project, changes, addHelpers)
    const failures = checkTransition(transition)
    if (failures.length === 0) return { transition, findings: [...findings, ...failedChecks], routes }

    const stubborn = failures.every(({ file }) => frozen.has(file)) ? failures[0] : undefined
    if (stubborn) throw new Error(`${stubborn.file}: ${stubborn.message}`)
    for (const { file, message } of failures) {
      if (!frozen.has(file)) failedChecks.push({ code: 'failed-check', file, line: 1, message })
      frozen.add(file)
    }
  }
}

/** Runs a step, again and again without the files whose rewrite fails the check. A step that throws changes nothing. */
export function runStep(step: Step, context: StepContext, addHelpers: AddHelpers): StepOutcome {
  try {
    return runUntilSound(step, context, addHelpers)
  } catch (error) {
    const cause = headlineOf(error).replace(/\.$/, '')
    const message = `The step for ${step.transforms.join(', ') || 'every run'} failed: ${cause}.`
    return {
      transition: transitionOf(context.project, []),
      findings: [{ code: 'failed-step', file: 'package.json', line: 1, message }],
      routes: [],
    }
  }
}
