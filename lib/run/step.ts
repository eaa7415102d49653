import type { Finding } from '../findings/catalogue.js'
import type { FileChange, Project } from '../project/model.js'
import type { Repository } from './repository.js'

export interface StepContext {
  project: Project
  /** The app as it was read, before any step: the user's own code. */
  original: Project
  /** The names of the transforms that the user chose. */
  selected: ReadonlySet<string>
  /** The values of `--routes`. Empty means all. */
  routeFilters: readonly string[]
  /** The values of `--accept`: the codes of blockers that hold nothing back. */
  accepted?: ReadonlySet<string>
  /** The folder is a workspace package: it has no routes, and any app may run its code. */
  isPackage?: boolean
  /**
   * Files that the step must leave as they are. When a change fails the runner's check, the runner
   * adds its file (for a moved one, the old path) and runs the step again, so what depended on it stays too.
   */
  frozen: ReadonlySet<string>
  /** None if git does not look after the app. */
  repository?: Repository
  /** What the steps before this one did. `origins` gives, for a new file, the file of `original` that it stems from. */
  soFar: () => { origins: ReadonlyMap<string, string>; routes: RouteOutcome[] }
}

export interface RouteOutcome {
  route: string
  status: 'moved' | 'stayed'
  rendering: 'static' | 'dynamic'
  /** The codes of the findings that hold it back, or 'not selected'. */
  reasons: string[]
  /** Set if one of its blockers kept some check from running, so that fixing it can bring another to light. */
  mayHaveMoreBlockers?: true
}

export interface StepResult {
  changes: FileChange[]
  /** Their places are in the project that the step was given. */
  findings: Finding[]
  routes?: RouteOutcome[]
}

/** One pass over the project. It reads, and returns what should change; only the runner touches the disk. */
export interface Step {
  /** The names of the transforms that it carries out. It runs if any is selected, and always if it lists none. */
  transforms: string[]
  /** It works by route, and reads `routeFilters` itself. So `--only` freezes no file for it. */
  picksRoutes?: boolean
  run(context: StepContext): StepResult
}

export interface Transform {
  name: string
  summary: string
  isOptIn?: boolean
  /** What the edits of the steps that list it first do, to follow "They". A report says it when no route moves. */
  purpose?: string
}
