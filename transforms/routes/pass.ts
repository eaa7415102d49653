import type { Finding, FindingCode } from '../../lib/findings/catalogue.js'
import type { FileChange, Place, Project, Route } from '../../lib/project/model.js'
import type { SourceFile } from '../../lib/source/source-file.js'
import { isHelperFile } from '../shared/helpers/locate.js'

/** One route on its way to `app/`. */
export interface Move {
  /** As it was under `pages/`. */
  route: Route
  /** Where it goes, with any route groups: `src/app/(shop)/books/[id]`. */
  folder: string
  /** Its file now: under `pages/` until `movePages`, and then the `page`, `not-found` or `route` file. */
  page: string
  /** Whether `app/` renders it for each request. */
  isPerRequest: boolean
  /** Set if its params and search must wait for hydration, as they did under `pages/`. */
  waitsForBrowser?: boolean
  /** Set while its `generateMetadata` still takes the page's props, which the data pass then loads for it. */
  metadataReadsProps?: boolean
  /** Whether the shell reads its props, which the data pass then passes up. */
  sharesProps?: boolean
  /** Set if the root layout runs its data function, for the shell. */
  loadsInLayout?: boolean
  /** Set if the headers that its data function sets are now in `next.config`, or are the default. */
  hasMovedHeaders?: boolean
  /** The props from `_app` that it now reads from a context. */
  givenKeys?: string[]
  /** Set if the shell needs the Redux state that its data function loads. */
  sharesState?: boolean
}

export interface Stage {
  /** As the passes before this one left it. Helpers that they import are already written. */
  project: Project
  /** Before the first pass. */
  before: Project
  /** Before any step, so with the user's own code. A place in it goes to `hold` as `inOriginal(place)`. */
  original: Project
  /** The pages, and once the error pages are copied, those too. */
  moves: readonly Move[]
  /** The pages that stay under `pages/` after this run, error pages excluded. */
  staying: readonly Route[]
  /** The codes of the blockers that the user has accepted. A pass reports them as ever. */
  accepted?: ReadonlySet<string>
  /** The folder of the root layout that stands for `_app` and `_document`: `app`, or a route group in it. */
  root: string
}

export interface PassResult {
  changes?: FileChange[]
  /**
   * Their places are in `stage.project`. A blocker whose `routes` name a moving route holds that route back:
   * all changes are dropped, and the passes start again without it.
   */
  findings?: Finding[]
  moves?: readonly Move[]
  root?: string
}

/** One job of the move. It may assume that every route in `moves` does move. */
export type Pass = (stage: Stage) => PassResult

/** A finding that keeps these routes under `pages/`. An error page is part of every route, so it holds them all. */
export function hold(stage: Stage, moves: readonly Move[], code: FindingCode, place: Place, message: string): Finding {
  const held = moves.some(({ route }) => route.kind === 'error') ? stage.moves : moves
  const routes = held.filter(({ route }) => route.kind === 'page').map(({ route }) => route.id)
  const chain = moves[0] ? stage.project.importChain(entriesOf(stage, moves[0]), place.file) : []
  return { code, ...place, message, routes, ...(chain.length > 1 && { chain }) }
}

/** What Next.js loads for a move at this stage: its file, and `_app` or the layouts above it. */
export function entriesOf({ project }: Stage, { page }: Move): readonly string[] {
  return project.routes.find(({ file }) => file === page)?.entries ?? [page]
}

/** The moves that run a file. */
export function movesReaching(stage: Stage, path: string): Move[] {
  return stage.moves.filter((move) => stage.project.reachedFrom(entriesOf(stage, move)).has(path))
}

/** The files that the moves run, layouts included. */
export function reachedByMoves(stage: Stage): ReadonlySet<string> {
  return stage.project.reachedFrom([...new Set(stage.moves.flatMap((move) => entriesOf(stage, move)))])
}

/** Those of `among` that are the app's own and match `text`, parsed. A comment can match too, so this is no verdict. */
export function sourcesMatching(project: Project, among: ReadonlySet<string>, text: RegExp): SourceFile[] {
  // eslint-disable-next-line local/no-meaning-from-text -- it only spares the parsing of the other files
  const matches = (path: string): boolean => text.test(project.text(path) ?? '')
  return project.sourceFiles
    .filter((path) => among.has(path) && matches(path) && !isHelperFile(project, path))
    .flatMap((path) => project.source(path) ?? [])
}

/** Writes `path` as a descendant of `from`, which stays. If `from` goes later in the run, the diff shows a rename. */
export function copyOf(project: Project, from: string, path: string, text: string): FileChange[] {
  return [
    { path, from, text },
    { path: from, text: project.text(from) },
  ]
}
