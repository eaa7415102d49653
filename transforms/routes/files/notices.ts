import { nodesWithKey } from '../../../lib/analysis/written.js'
import type { Finding } from '../../../lib/findings/catalogue.js'
import { isDefaultNotFound } from '../../shared/next/default-not-found.js'
import { isHelperFile } from '../../shared/helpers/locate.js'
import { reachedByMoves, type Move, type Pass, type Stage } from '../pass.js'
import { stateFinder } from './held-state.js'

const idsOf = (moves: Move[]): string[] => moves.map(({ route }) => route.id)

function noticeFor(code: Finding['code'], moves: Move[], message: string): Finding[] {
  return moves[0] ? [{ code, file: moves[0].page, line: 1, message, routes: idsOf(moves) }] : []
}

/** Each names the state that is lost. With none to name, there is no notice. */
function lostState({ project, staying }: Stage, pages: Move[]): Finding[] {
  const stateNear = stateFinder(project)
  const noticeOf = (code: Finding['code'], entry: string, moves: Move[], when: string): Finding[] => {
    const state = stateNear(entry)
    if (!state) return []
    const { name, ...place } = state
    return [{ code, ...place, message: `\`${name}\` starts again ${when}.`, routes: idsOf(moves) }]
  }
  const shell = staying.length > 0 && pages.length > 0 ? project.appFile : undefined
  return [
    ...pages
      .filter(({ route }) => route.params.length > 0)
      .flatMap((move) => noticeOf('remount-on-param', move.page, [move], 'when the param changes')),
    ...(shell ? noticeOf('crosses-routers', shell, pages, 'on a link between a moved route and one that stays') : []),
  ]
}

/** A static export has no server to send the header. */
function newCacheHeaders({ project }: Stage, pages: Move[]): Finding[] {
  const bare = pages.filter(({ route }) => !route.data || route.data === 'getInitialProps')
  const headers = [
    ...(bare.some(({ isPerRequest }) => !isPerRequest) ? ['`s-maxage=31536000` where the page is static'] : []),
    ...(bare.some(({ isPerRequest }) => isPerRequest)
      ? ['`private, no-store` where the page is rendered per request']
      : []),
  ]
  const message = `These routes had no Cache-Control header. It is now ${headers.join(', and ')}.`
  return project.config.output === 'export' ? [] : noticeFor('cache-control', bare, message)
}

function untitledErrors(stage: Stage): Finding[] {
  const files = [...reachedByMoves(stage)].filter(
    (path) => !isHelperFile(stage.project, path) && !isDefaultNotFound(stage.project.text(path)),
  )
  return files.flatMap((file) =>
    stage.project
      .importsOf(file)
      .filter(({ specifier, names }) => specifier === 'next/error' && names.includes('default'))
      .map(({ line }): Finding => ({ code: 'next-error-title', file, line, message: 'It renders next/error.' })),
  )
}

/** The differences that no code can remove. */
export const noteDifferences: Pass = (stage) => {
  const pages = stage.moves.filter(({ route }) => route.kind === 'page')
  const app = stage.original.source(stage.original.appFile ?? '')
  // Under a `getInitialProps` of `_app`, no such page was static.
  const wereStatic = app && nodesWithKey(app, /^getInitialProps$/).length > 0 ? [] : pages
  const wereShells = wereStatic.filter(({ route }) => route.params.length > 0 && !route.data)
  return {
    findings: [
      ...lostState(stage, pages),
      ...noticeFor('now-per-request', wereShells, 'These pages were static.'),
      ...newCacheHeaders(stage, pages),
      ...untitledErrors(stage),
    ],
  }
}
