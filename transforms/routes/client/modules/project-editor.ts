import { posix } from 'node:path'
import type { Finding, FindingCode } from '../../../../lib/findings/catalogue.js'
import type { FileChange, Project } from '../../../../lib/project/model.js'
import { freeName } from '../../../../lib/source/names.js'
import { Boundaries } from '../../../shared/boundaries/boundaries.js'
import type { Need } from '../../../shared/boundaries/own-needs.js'
import { entriesOf, hold, type Move, type PassResult, type Stage } from '../../pass.js'

const SPECIAL_NAMES =
  /^(page|layout|template|route|default|loading|(global-)?(error|not-found)|forbidden|unauthorized|sitemap|robots|manifest|favicon|(apple-)?icon\d*|(opengraph|twitter)-image\d*)$/

/** The edits of one pass, each made to the project as the last one left it. */
export class ProjectEditor {
  project: Project
  /** The files that Next.js loads for the moves, without those that were under `app/` already and are unchanged. */
  readonly entries: string[]
  #settled: string[]
  #changes = new Map<string, FileChange>()
  #findings: Finding[] = []
  #boundaries?: Boundaries

  /** `loading` are the pages that hold the code of a data function in their component. */
  constructor(
    readonly stage: Stage,
    readonly loading: readonly string[] = [],
  ) {
    const { project, before, moves } = stage
    const all = new Set(project.routes.flatMap(({ router, entries }) => (router === 'app' ? entries : [])))
    const isSettled = (path: string): boolean => before.text(path) === project.text(path)
    const beside = project.sourceFiles.filter(
      (path) => /(^|\/)app\/(.*\/)?(global-)?error\.[\w.]+$/.test(path) && path.startsWith(`${project.sourceRoot}app/`),
    )
    this.project = project
    this.#settled = [...all].filter(isSettled)
    this.entries = [...new Set([...moves.flatMap((move) => entriesOf(stage, move)), ...beside])].filter(
      (path) => !isSettled(path) && path.startsWith(`${project.sourceRoot}app/`) && project.source(path),
    )
  }

  get boundaries(): Boundaries {
    return (this.#boundaries ??= new Boundaries(this.project, { settled: this.#settled, loading: this.loading }))
  }

  /** Returns whether anything changed. A new file descends from `from`, which stays. */
  write(texts: Iterable<[path: string, text: string]>, from?: string): boolean {
    const changes = [...texts]
      .filter(([path, text]) => text !== this.project.text(path))
      .map(([path, text]) => ({ path, text }))
    if (changes.length === 0) return false
    for (const change of changes) {
      const origin = this.project.has(change.path) || !from ? undefined : (this.#changes.get(from)?.from ?? from)
      this.#changes.set(change.path, { ...(origin && { from: origin }), ...this.#changes.get(change.path), ...change })
    }
    this.project = this.project.with(changes)
    this.#boundaries = undefined
    return true
  }

  /** A path beside a file that nothing has, and that means nothing to Next.js. */
  freePath(beside: string, names: string[], hasJsx: boolean): string {
    const folder = posix.dirname(beside)
    const extension = posix.extname(beside)
    const neighbours = new Set(
      this.project
        .filesStartingWith(folder === '.' ? '' : `${folder}/`)
        .map((path) => path.toLowerCase().replace(/(\/index)?\.\w+$/, '')),
    )
    const isTaken = (name: string): boolean =>
      SPECIAL_NAMES.test(name) ||
      this.project.isOffLimits(posix.join(folder, name + extension)) ||
      neighbours.has(posix.join(folder, name).toLowerCase())
    return posix.join(folder, freeName(names, isTaken) + (hasJsx ? extension : extension.replace(/x$/, '')))
  }

  /** The moves that Next.js loads an entry for. */
  movesOf(entry: string): Move[] {
    const moves = this.stage.moves.filter((move) => entriesOf(this.stage, move).includes(entry))
    return moves.length > 0 ? moves : [...this.stage.moves]
  }

  hold(moves: readonly Move[], code: FindingCode, need: Need): void {
    const file = this.#changes.get(need.file)?.from ?? need.file
    const wanted = this.project.text(need.file)?.split('\n')[need.line - 1]
    const isSame = this.project.text(need.file) === this.stage.project.text(file)
    // eslint-disable-next-line local/no-meaning-from-text -- finds the same line in the file as it was
    const line = isSame ? need.line : (this.stage.project.text(file) ?? '').split('\n').indexOf(wanted ?? '') + 1 || 1
    this.#findings.push(hold(this.stage, moves, code, { file, line }, `It ${need.reason}.`))
  }

  get isHeld(): boolean {
    return this.#findings.length > 0
  }

  get result(): PassResult {
    return { changes: [...this.#changes.values()], findings: this.#findings }
  }
}
