import { constantOf } from '../../../lib/analysis/constants.js'
import { keyReadsIn, pathOf } from '../../../lib/analysis/key-reads.js'
import { valueAt } from '../../../lib/analysis/value.js'
import type { Finding } from '../../../lib/findings/catalogue.js'
import type { Project, Route } from '../../../lib/project/model.js'
import { inOriginal } from '../../../lib/run/places.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { helperPath, isHelperFile } from '../../shared/helpers/locate.js'
import type { Helper } from '../../shared/helpers/templates.js'
import { isOfHelper, valuesOf } from '../../shared/next/app-values.js'
import { mayLeadTo, type Target } from '../../shared/next/url-targets.js'
import { entriesOf, hold, sourcesMatching, type Move, type Pass, type Stage } from '../pass.js'
import { urlRewritesOf, type UrlRewrite } from './url-rewrites.js'

const MAY_READ_URL = /\b(req|request)\b[^]*\burl\b|\burl\b[^]*\breq\b|\.url\b|resolvedUrl/

/** The app's own files that a move runs, and that import one of these exports of a helper. */
function usersOfHelper(stage: Stage, move: Move, helper: Helper, ...names: string[]): string[] {
  const { project } = stage
  const path = helperPath(project, helper)
  const importsIt = (file: string): boolean =>
    project.importsOf(file).some((item) => item.target === path && item.names.some((name) => names.includes(name)))
  return [...project.reachedFrom(entriesOf(stage, move))].filter(
    (file) => importsIt(file) && !isHelperFile(project, file),
  )
}

/** Whether some `useQueryValue(key)` of a file may be for one of these keys. */
function readsKey(project: Project, file: SourceFile | undefined, keys: string[]): boolean {
  const values = valuesOf(project)
  return (
    !file ||
    file.nodes('CallExpression').some(({ callee, arguments: [key] }) => {
      if (
        !key ||
        !values.of(valueAt(file, callee)).some((value) => isOfHelper(value, 'navigation/query', 'useQueryValue'))
      )
        return false
      const name = constantOf(values, valueAt(file, key))
      return typeof name !== 'string' || keys.includes(name)
    })
  )
}

function readsAddedKey(stage: Stage, move: Move, keys: UrlRewrite['addedKeys']): boolean {
  const { project } = stage
  if (keys.length === 0) return false
  return (
    usersOfHelper(stage, move, 'navigation/query', 'useRouteQuery').length > 0 ||
    usersOfHelper(stage, move, 'navigation/query', 'useQueryValue').some(
      (path) => keys === 'any' || readsKey(project, project.source(path), keys),
    )
  )
}

/** A page under `app/` is not told the URL of its request, so that is put together from the route and the query. */
function readsRequestUrl({ original }: Stage, { route }: Move): boolean {
  if (route.data === undefined || route.data === 'getStaticProps') return false
  const values = valuesOf(original, { asksCallers: true })
  const isUrl = (path: string): boolean => /(^|\.)(req\.url|resolvedUrl)$/.test(path)
  return sourcesMatching(original, original.reachedFrom(route.entries), MAY_READ_URL).some((file) =>
    keyReadsIn(values, file, ['url', 'resolvedUrl']).some(({ candidates }) => candidates.map(pathOf).some(isUrl)),
  )
}

/** Whether the route may be the one that answers. `/books/new` is not `/books/[id]`, and `/api/…` is not `/[...page]`. */
function mayAnswer({ routes }: Project, target: Target, route: Route): boolean {
  if (!mayLeadTo(target, route) || (target.start.startsWith('/api/') && !route.pattern.startsWith('/api/')))
    return false
  const path = target.isWhole || target.start.includes('?') ? target.start.split('?')[0] : undefined
  return route.pattern === path || !routes.some(({ pattern }) => pattern === path)
}

/**
 * After a rewrite, the hooks of `app/` see the address bar, and not the destination. It comes late, since only the
 * helpers that a route ends up with tell whether it reads its pattern or its query from there.
 */
export const checkRewrites: Pass = (stage) => {
  const { original } = stage
  const readers = new Map<Move, boolean>()
  function readsUrl(move: Move): boolean {
    const reads = (): boolean =>
      usersOfHelper(stage, move, 'navigation/route', 'useRoutePattern').length > 0 ||
      usersOfHelper(stage, move, 'navigation/compat-router', 'useCompatRouter', 'withRouter', 'liveRouter').length >
        0 ||
      readsRequestUrl(stage, move)
    if (!readers.has(move)) readers.set(move, reads())
    return readers.get(move)!
  }

  const findings = urlRewritesOf(original).flatMap(({ file, line, targets, addedKeys }): Finding[] => {
    const leadsTo = ({ route }: Move): Target | undefined =>
      route.kind === 'page' ? targets.find((target) => mayAnswer(original, target, route)) : undefined
    const held = stage.moves.filter(
      (move) => leadsTo(move) && (readsUrl(move) || readsAddedKey(stage, move, addedKeys)),
    )
    if (held.length === 0) return []
    const { start, isWhole } = leadsTo(held[0]!)!
    const message =
      start.length > 1 ? `It rewrites to ${start}${isWhole ? '' : '…'}.` : 'Where it rewrites to is computed.'
    return [hold(stage, held, 'rewritten-url', inOriginal({ file, line }), message)]
  })
  return { findings }
}
