import type * as t from '@babel/types'
import { isWrittenOut, valueAt, type Value } from '../../../lib/analysis/value.js'
import type { Values } from '../../../lib/analysis/values.js'
import type { Place, Project } from '../../../lib/project/model.js'
import { placeAt } from '../../../lib/project/place.js'
import { inOriginal } from '../../../lib/run/places.js'
import { contains, enclosingFunction, isMember, keyName, methodName } from '../../../lib/source/tree.js'
import { helperPath, isHelperFile } from '../../shared/helpers/locate.js'
import type { Helper } from '../../shared/helpers/templates.js'
import { valuesOf } from '../../shared/next/app-values.js'
import { configRulesOf, hasUnreadRules } from '../../shared/next/config-rules.js'
import { pathOf } from '../../../lib/analysis/key-reads.js'
import { answersOf, assignedTo } from '../../shared/next/middleware-answers.js'
import { ANY_TARGET, mayLeadTo, targetsOf, type Target } from '../../shared/next/url-targets.js'
import { writtenStringsIn } from '../../../lib/analysis/written.js'
import { entriesOf, hold, type Move, type Pass, type Stage } from '../pass.js'

interface UrlRewrite extends Place {
  target: Target
  changesQuery: boolean
}

/** `${process.env.API}/users` starts with another server's address, as does one from a package's `env` object. */
function startsWithSetting(values: Values, url: Value, start = url.node, depth = 0): boolean {
  return values.of(url, start).some((value) => {
    const { node, library, global } = value
    if (!isWrittenOut(value)) return !!library || !!global?.startsWith('process.env.')
    const isOpenTemplate = node.type === 'TemplateLiteral' && node.quasis[0]!.value.raw === ''
    const head = isOpenTemplate ? node.expressions[0] : node.type === 'BinaryExpression' ? node.left : undefined
    return !!head && depth < 10 && startsWithSetting(values, value, head, depth + 1)
  })
}

const countParams = ({ start }: Target): number => start.match(/:[a-z]\w*/gi)?.length ?? 0

function rewritesOfConfig(project: Project): UrlRewrite[] {
  const place = project.config.settings.get('rewrites')
  if (!place) return []
  const rules = configRulesOf(project).filter(({ isRedirect }) => !isRedirect)
  if (rules.length === 0 && hasUnreadRules(project, 'rewrites'))
    return [{ ...place, target: ANY_TARGET, changesQuery: true }]
  const values = valuesOf(project)
  return rules.flatMap(({ file, line, sources, destination, isConditional }) =>
    targetsOf(values, destination)
      .filter(({ start }) => start !== '' || !startsWithSetting(values, destination))
      .map((target) => {
        // A param of the source that the destination does not use goes into the query.
        const hasSpareParam = sources.some((source) => !source.isWhole || countParams(source) > countParams(target))
        const changesQuery = !target.isWhole || target.start.includes('?') || isConditional || hasSpareParam
        return { file, line, target, changesQuery }
      }),
  )
}

/** Whether the function around some code adds to a search: `searchParams.set(…)`, `url.search = …` or `'?page='`. */
function buildsSearch(values: Values, { file, node }: Value): boolean {
  const isNear = (other: t.Node): boolean => contains(enclosingFunction(node) ?? file.program, other)
  const setsParam = (call: t.CallExpression): boolean =>
    /^(set|append)$/.test(methodName(call) ?? '') &&
    isMember(call.callee) &&
    (keyName(file.resolve(call.callee.object)) === 'searchParams' ||
      values.of(valueAt(file, call.callee)).some((callee) => /\bsearchParams\./.test(pathOf(callee))))
  return (
    file.nodes('CallExpression').some((call) => isNear(call) && setsParam(call)) ||
    file.nodes('AssignmentExpression').some(({ left }) => isNear(left) && keyName(left) === 'search') ||
    writtenStringsIn(file).some((text) => isNear(text.node) && /\?\w+=/.test(text.written))
  )
}

function rewritesOfMiddleware(project: Project): UrlRewrite[] {
  const values = valuesOf(project)
  return answersOf(project, 'rewrite').flatMap(({ call, urls, paths }) => {
    // With another host, it is a proxy and leads to no route.
    if (['host', 'hostname'].some((key) => assignedTo(values, urls, key).length > 0)) return []
    const addsSearch = [call, ...urls].some((code) => buildsSearch(values, code))
    return paths
      .flatMap((path) => targetsOf(values, path))
      .map((target) => ({ ...placeAt(call), target, changesQuery: addsSearch || target.start.includes('?') }))
  })
}

/** Whether the app's own code that a move runs imports one of these exports of a helper. */
function runsHelper(stage: Stage, move: Move, helper: Helper, ...names: string[]): boolean {
  const { project } = stage
  const path = helperPath(project, helper)
  const importsIt = (file: string): boolean =>
    project.importsOf(file).some((item) => item.target === path && item.names.some((name) => names.includes(name)))
  return [...project.reachedFrom(entriesOf(stage, move))].some(
    (file) => importsIt(file) && !isHelperFile(project, file),
  )
}

/**
 * After a rewrite, the hooks of `app/` see the address bar, and not the destination. It comes late, since only the
 * helpers that a route ends up with tell whether it reads its pattern or its query from there.
 */
export const checkRewrites: Pass = (stage) => {
  const { original } = stage
  const findings = [...rewritesOfConfig(original), ...rewritesOfMiddleware(original)].flatMap(
    ({ file, line, target, changesQuery }) => {
      const isAffected = (move: Move): boolean =>
        runsHelper(stage, move, 'navigation/route', 'useRoutePattern') ||
        runsHelper(stage, move, 'navigation/compat-router', 'useCompatRouter', 'withRouter', 'liveRouter') ||
        (changesQuery && runsHelper(stage, move, 'navigation/query', 'useQueryValue', 'useRouteQuery'))
      const held = stage.moves.filter(
        (move) => move.route.kind === 'page' && mayLeadTo(target, move.route) && isAffected(move),
      )
      const message =
        target.start.length > 1
          ? `It rewrites to ${target.start}${target.isWhole ? '' : '…'}.`
          : 'Where it rewrites to is computed.'
      return held.length > 0 ? [hold(stage, held, 'rewritten-url', inOriginal({ file, line }), message)] : []
    },
  )
  return { findings }
}
