import { valueAt, type Value } from '../../../lib/analysis/value.js'
import type { Finding } from '../../../lib/findings/catalogue.js'
import type { Project } from '../../../lib/project/model.js'
import { isHookCall } from '../../../lib/source/hooks.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { keyName } from '../../../lib/source/tree.js'
import { valuesOf } from '../../shared/next/app-values.js'
import { isDefaultNotFound } from '../../shared/next/default-not-found.js'
import { isHelperFile } from '../../shared/helpers/locate.js'
import { reachedByMoves, type Move, type Pass, type Stage } from '../pass.js'

function noticeFor(code: Finding['code'], moves: Move[], message: string): Finding[] {
  const routes = moves.map(({ route }) => route.id)
  return moves[0] ? [{ code, file: moves[0].page, line: 1, message, routes }] : []
}

const MAY_HOLD_STATE = /\b(use(State|Reducer|Form)|state)\b/

function hasState(project: Project, file: SourceFile): boolean {
  const isStateHook = ({ library }: Value): boolean => /(^|\.)use(State|Reducer|Form)$/.test(library?.name ?? '')
  return (
    file.nodes('MemberExpression').some((node) => node.object.type === 'ThisExpression' && keyName(node) === 'state') ||
    file
      .nodes('CallExpression')
      .some((call) => isHookCall(call) && valuesOf(project).of(valueAt(file, call.callee)).some(isStateHook))
  )
}

/** The pages that run a component with state. Files are parsed only until one is found. */
function withState({ project }: Stage, moves: Move[]): Move[] {
  const candidates = new Set(moves.length > 0 ? project.sourceFilesMatching(MAY_HOLD_STATE) : [])
  function holdsState(path: string): boolean {
    const file = candidates.has(path) && !isHelperFile(project, path) ? project.source(path) : undefined
    return !!file && hasState(project, file)
  }
  return moves.filter(({ page }) => [...project.reachedFrom([page])].some(holdsState))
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
      ...noticeFor('remount-on-param', withState(stage, withParams), 'These pages hold state.'),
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
