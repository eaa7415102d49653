import type { Finding } from '../../../lib/findings/catalogue.js'
import { isDefaultNotFound } from '../../shared/next/default-not-found.js'
import { isHelperFile } from '../../shared/helpers/locate.js'
import { reachedByMoves, type Move, type Pass, type Stage } from '../pass.js'

function noticeFor(code: Finding['code'], moves: Move[], message: string): Finding[] {
  const routes = moves.map(({ route }) => route.id)
  return moves[0] ? [{ code, file: moves[0].page, line: 1, message, routes }] : []
}

function holdsState({ project }: Stage, { page }: Move): boolean {
  const hasState = (path: string): boolean =>
    !isHelperFile(project, path) && /\buse(State|Reducer|Form)\b|this\.state\b/.test(project.text(path) ?? '')
  return [...project.reachedFrom([page])].some(hasState)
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

/** The differences that no code can remove, once for each kind. */
export const noteDifferences: Pass = (stage) => {
  const pages = stage.moves.filter(({ route }) => route.kind === 'page')
  const withParams = pages.filter(({ route }) => route.params.length > 0)
  return {
    findings: [
      ...noticeFor(
        'remount-on-param',
        withParams.filter((move) => holdsState(stage, move)),
        'These pages hold state.',
      ),
      ...noticeFor(
        'now-per-request',
        withParams.filter(({ route }) => !route.data),
        'These pages were static.',
      ),
      ...noticeFor('crosses-routers', stage.staying.length > 0 ? pages : [], 'These routes moved while others stay.'),
      ...untitledErrors(stage),
    ],
  }
}
