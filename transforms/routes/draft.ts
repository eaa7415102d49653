import type { Finding } from '../../lib/findings/catalogue.js'
import type { FileChange, Project } from '../../lib/project/model.js'
import { traceLineage } from '../../lib/run/lineage.js'
import { relocateFindings } from '../../lib/run/places.js'
import { transitionOf, type Transition } from '../../lib/run/transition.js'
import { addHelpers } from '../shared/helpers/install.js'

/** A project under a series of changes, which can be told as one set of changes to where it started. */
export class Draft {
  project: Project
  #transitions: Transition[] = []
  #findings: Finding[][] = [[]]

  constructor(private readonly start: Project) {
    this.project = start
  }

  /** Their places are in the project as it is now. */
  note(findings: Finding[]): void {
    this.#findings.at(-1)!.push(...findings)
  }

  /** Applies the changes, and writes the helpers that they import. */
  apply(changes: FileChange[]): void {
    if (changes.length === 0) return
    this.#record(changes)
    const helpers = addHelpers(this.project)
    if (helpers.length > 0) this.#record(helpers)
  }

  /** With their places in the project that it started from. */
  get findings(): Finding[] {
    // The root layout stems from `_document`, which never imported `_app`, and both halves of a page from one file.
    const { appFile, documentFile } = this.start
    return relocateFindings(this.#findings, this.#transitions, 'back').map((finding) => {
      const chain = finding.chain && [...new Set(finding.chain)]
      if (chain?.[0] === documentFile && chain?.[1] === appFile) chain?.shift()
      return { ...finding, chain: chain && chain.length > 1 ? chain : undefined }
    })
  }

  get changes(): FileChange[] {
    const { start, project } = this
    const written = [...traceLineage(this.#transitions)].flatMap(([path, { origin, format }]): FileChange[] => {
      const text = project.text(path)
      const from = origin !== undefined && !project.has(origin) ? origin : undefined
      return text === start.text(path) ? [] : [{ path, text, format, ...(from && { from }) }]
    })
    const moved = new Set(written.map(({ from }) => from))
    return [
      ...written,
      ...start.files.filter((path) => !project.has(path) && !moved.has(path)).map((path) => ({ path })),
    ]
  }

  #record(changes: FileChange[]): void {
    const transition = transitionOf(this.project, changes)
    this.#transitions.push(transition)
    this.#findings.push([])
    this.project = transition.after
  }
}
