import type { Finding } from '../../../lib/findings/catalogue.js'
import { attempt, Obstacle } from '../../shared/next/obstacle.js'
import { bindFetchLate } from '../../shared/fetches/late-binding.js'
import { holdsFor } from '../obstacle.js'
import type { Move, Pass, Stage } from '../pass.js'
import { keepAppDataFresh } from './app-data.js'
import { convertPage, type Conversion } from './convert.js'
import { fetchingOf } from './fetching.js'
import { liftInitialProps } from './initial-props.js'
import { checkMultipartForms } from './multipart-forms.js'
import { dropSharedLoader } from './shared-loader.js'

const NOTICES = {
  'fallback-blocks': 'A path that was not built now waits for its page, with no placeholder.',
  'initial-props-on-server': '`getInitialProps` now runs on the server on each navigation.',
} as const

/** An error page's `getInitialProps` does not come along. */
const withData = ({ moves }: Stage): Move[] =>
  moves.filter(
    ({ route, loadsInLayout }) =>
      route.data && !loadsInLayout && (route.kind === 'page' || route.data === 'getStaticProps'),
  )

/** Does a job for each of the moves, and holds back those for which it meets an obstacle. */
function forEachMove<Result>(
  stage: Stage,
  moves: Move[],
  job: (move: Move) => Result,
): { done: Map<Move, Result>; findings: Finding[] } {
  const done = new Map<Move, Result>()
  const findings: Finding[] = []
  for (const move of moves) {
    try {
      done.set(move, job(move))
    } catch (error) {
      if (!(error instanceof Obstacle)) throw error
      findings.push(...holdsFor(stage, [move], error))
    }
  }
  return { done, findings }
}

/**
 * Before the split, while a page is still one file: takes each `getInitialProps` off its component, and drops a function
 * that the root layout runs.
 */
export const prepareInitialProps: Pass = (stage) => {
  const moves = withData(stage).filter(({ route }) => route.data === 'getInitialProps')
  const { done, findings } = forEachMove(stage, moves, (move) => liftInitialProps(stage, move))
  return {
    changes: [...done.values(), ...dropSharedLoader(stage)],
    findings: [...findings, ...checkMultipartForms(stage)],
  }
}

function noticesOf(done: Map<Move, Conversion>): Finding[] {
  return (Object.keys(NOTICES) as (keyof typeof NOTICES)[]).flatMap((code) => {
    const moves = [...done].filter(([, { notice }]) => notice === code).map(([move]) => move)
    const routes = moves.map(({ route }) => route.id)
    return moves[0] ? [{ code, file: moves[0].page, line: 1, message: NOTICES[code], routes }] : []
  })
}

/** One notice for each place, with the routes that run it. */
function remarksOf(done: Map<Move, Conversion>): Finding[] {
  const notices = new Map<string, Finding & { routes: string[] }>()
  for (const [{ route }, { remarks = [] }] of done) {
    for (const remark of remarks) {
      const key = [remark.code, remark.file, remark.line, remark.message].join()
      notices.set(key, { ...remark, routes: [...(notices.get(key)?.routes ?? []), route.id] })
    }
  }
  return [...notices.values()]
}

/** Turns data functions into async pages, segment config and route handlers. */
export const convertData: Pass = (stage) => {
  const ofApp = attempt(() => keepAppDataFresh(stage.project, stage.root))
  if (ofApp instanceof Obstacle) return { findings: holdsFor(stage, stage.moves, ofApp) }
  let project = ofApp.length > 0 ? stage.project.with(ofApp) : stage.project
  const fetching = forEachMove(stage, withData(stage), (move) => fetchingOf(project, move))
  const bound = bindFetchLate(
    project,
    [...fetching.done.values()].flatMap(({ wrapped }) => wrapped),
  )
  if (bound.length > 0) project = project.with(bound)
  const { done, findings } = forEachMove(stage, [...fetching.done.keys()], (move) => {
    const conversion = convertPage(project, move, fetching.done.get(move)!)
    // A file may infer its types from several pages, so each conversion sees the edits of those before.
    if (conversion.changes.length > 1) project = project.with(conversion.changes)
    return conversion
  })
  const differences = [...done].flatMap(([move, { difference }]) =>
    difference ? holdsFor(stage, [move], difference) : [],
  )
  const converted = [...done.values()].flatMap((conversion) => conversion.changes)
  // A later change of a file includes the earlier ones, also where it gives the file a new name.
  const changes = new Map([...ofApp, ...bound, ...converted].map((change) => [change.from ?? change.path, change]))
  return {
    changes: [...changes.values()],
    findings: [...fetching.findings, ...findings, ...differences, ...noticesOf(done), ...remarksOf(done)],
    moves: stage.moves.map((move) => ({
      ...move,
      page: done.get(move)?.handler ?? move.page,
      metadataReadsProps: false,
    })),
  }
}
