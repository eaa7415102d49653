import { blocks, withAcceptance } from '../../lib/findings/acceptance.js'
import type { Finding } from '../../lib/findings/catalogue.js'
import type { Project, Route } from '../../lib/project/model.js'
import { headlineOf } from '../../lib/run/headline.js'
import type { StepContext } from '../../lib/run/step.js'
import { releaseSources } from '../../lib/source/cache.js'
import { appFolderOf } from '../shared/next/app-paths.js'
import { holdForExcludedEdits } from './blockers/excluded-files.js'
import { Draft } from './draft.js'
import type { Move, Pass, PassResult, Stage } from './pass.js'

export interface Attempt {
  draft: Draft
  moves: readonly Move[]
  /** The findings that hold routes back, with their places in the project as it was given. None if all can move. */
  holds: Finding[]
}

function firstMove(project: Project, route: Route): Move {
  // With no `generateStaticParams`, a route with a param is rendered for each request.
  const isPerRequest = route.data ? route.data !== 'getStaticProps' : route.hasOpenParams
  return { route, folder: [appFolderOf(project), ...route.segments].join('/'), page: route.file, isPerRequest }
}

/** A pass that throws holds back the routes on which it throws, each tried alone, and not the whole app. */
function runPass(pass: Pass, stage: Stage): PassResult {
  try {
    return pass(stage)
  } catch (error) {
    if (process.env.PAGES_TO_APP_DEBUG) throw error
    const pages = stage.moves.filter(({ route }) => route.kind === 'page')
    const fails = (move: Move): boolean => {
      try {
        return !pass({ ...stage, moves: [move] })
      } catch {
        return true
      }
    }
    const failing = pages.filter(fails)
    const message = `It could not be moved: ${headlineOf(error)}.`
    const findingOf = ({ page, route }: Move): Finding => ({
      code: 'failed-check',
      file: page,
      line: 1,
      message,
      routes: [route.id],
    })
    return { findings: (failing.length > 0 ? failing : pages).map(findingOf) }
  }
}

/** Tells the findings that hold back one of the routes with these ids. */
export function holdsAnyOf(ids: readonly string[]): (finding: Finding) => boolean {
  const wanted = new Set(ids)
  return (finding) => blocks(finding) && !!finding.routes?.some((id) => wanted.has(id))
}

/**
 * The result of a pass, with its accepted blockers marked. It also holds back the routes for which it would edit a file
 * that is not the app's own.
 */
export function withExcludedEdits(stage: Stage, result: PassResult): PassResult {
  const { changes = [] } = result
  const findings = (result.findings ?? []).map((finding) => withAcceptance(finding, stage.accepted))
  if (findings.some(holdsAnyOf(stage.moves.map(({ route }) => route.id)))) return { ...result, findings }
  return { ...result, findings: [...findings, ...holdForExcludedEdits(stage, changes)] }
}

export function firstStage({ project, original, accepted }: StepContext, routes: readonly Route[]): Stage {
  return {
    project,
    before: project,
    original,
    accepted,
    moves: routes.map((route) => firstMove(project, route)),
    staying: project.routes.filter(
      (route) => route.router === 'pages' && route.kind === 'page' && !routes.includes(route),
    ),
    root: appFolderOf(project),
  }
}

/** Tries to move exactly these routes, and stops at the first pass that holds any of them back. */
export function attemptMove(context: StepContext, routes: readonly Route[], passes: readonly Pass[]): Attempt {
  const draft = new Draft(context.project)
  const isHold = holdsAnyOf(routes.map(({ id }) => id))
  let stage = firstStage(context, routes)
  for (const pass of passes) {
    releaseSources()
    const result = withExcludedEdits(stage, runPass(pass, stage))
    const { changes = [], findings = [], moves = stage.moves, root = stage.root } = result
    draft.note(findings)
    if (findings.some(isHold)) return { draft, moves, holds: draft.findings.filter(isHold) }
    draft.apply(changes)
    stage = { ...stage, project: draft.project, moves, root }
  }
  return { draft, moves: stage.moves, holds: [] }
}
