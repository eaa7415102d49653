import type { Finding } from '../../../lib/findings/catalogue.js'
import type { Place, Project } from '../../../lib/project/model.js'
import { lineOf, type SourceFile } from '../../../lib/source/source-file.js'
import { calleeName, closest, contains, enclosingFunction, keyName, propertyValue } from '../../../lib/source/tree.js'
import { ANY_TARGET, mayLeadTo, targetOf, type Target } from '../../shared/next/url-targets.js'
import { helperPath, isHelperFile } from '../../shared/helpers/locate.js'
import type { Helper } from '../../shared/helpers/templates.js'
import { entriesOf, hold, type Move, type Stage } from '../pass.js'

interface UrlRewrite extends Place {
  target: Target
  changesQuery: boolean
}

function rewritesOfConfig(project: Project): UrlRewrite[] {
  const place = project.config.settings.get('rewrites')
  const file = place && project.source(place.file)
  if (!place || !file) return []
  const rules = file.nodes('ObjectExpression').filter((rule) => {
    const isRedirect =
      propertyValue(rule, 'permanent') ??
      propertyValue(rule, 'statusCode') ??
      closest(rule, (outer) => keyName(outer) === 'redirects')
    return propertyValue(rule, 'destination') && !isRedirect
  })
  if (rules.length === 0) return /\[\s*\]/.test(file.text) ? [] : [{ ...place, target: ANY_TARGET, changesQuery: true }]
  return rules.flatMap((rule): UrlRewrite[] => {
    const destination = propertyValue(rule, 'destination')!
    const target = targetOf(file, destination)
    // `${process.env.API}/...` starts with another server's address.
    if (target.start === '' && /process\.env|ur[li]|host|origin/i.test(file.codeOf(destination))) return []
    const paramsOf = (key: string): number =>
      file.textOf(propertyValue(rule, key) ?? rule).match(/:[a-z]\w*/gi)?.length ?? 0
    const changesQuery =
      !target.isWhole ||
      target.start.includes('?') ||
      !!propertyValue(rule, 'has') ||
      paramsOf('source') > paramsOf('destination')
    return [{ file: file.path, line: lineOf(rule), target, changesQuery }]
  })
}

/** The paths that the function around each `NextResponse.rewrite` builds. */
function rewritesOfMiddleware(file: SourceFile): UrlRewrite[] {
  return file.nodes('CallExpression').flatMap((call) => {
    if (calleeName(call) !== 'rewrite' || !call.arguments[0]) return []
    const scope = enclosingFunction(call) ?? file.program
    // With another host, it is a proxy and leads to no route.
    if (/\.host(name)?\s*=[^=]/.test(file.codeOf(scope))) return []
    const given = file.resolve(call.arguments[0])
    const assigned = file
      .nodes('AssignmentExpression')
      .filter((node) => contains(scope, node) && keyName(node.left) === 'pathname')
    const paths =
      assigned.length > 0
        ? assigned.map(({ right }) => right)
        : [given.type === 'NewExpression' ? (given.arguments[0] ?? given) : given]
    const changesQuery = /searchParams\.(set|append)|\.search\s*=|\?\w+=/.test(file.codeOf(scope))
    return paths.map((path) => ({ file: file.path, line: lineOf(call), target: targetOf(file, path), changesQuery }))
  })
}

function findRewrites(project: Project): UrlRewrite[] {
  const middleware = project.middlewareFile ? [...project.reachedFrom([project.middlewareFile])] : []
  const files = middleware.flatMap((path) => (project.text(path)?.includes('rewrite') && project.source(path)) || [])
  return [...rewritesOfConfig(project), ...files.flatMap(rewritesOfMiddleware)]
}

/** Whether the app's own code that a move runs imports one of these exports of a helper. */
export function runsHelper(stage: Stage, move: Move, helper: Helper, ...names: string[]): boolean {
  const { project } = stage
  const path = helperPath(project, helper)
  const importsIt = (file: string): boolean =>
    project.importsOf(file).some((item) => item.target === path && item.names.some((name) => names.includes(name)))
  return [...project.reachedFrom(entriesOf(stage, move))].some(
    (file) => importsIt(file) && !isHelperFile(project, file),
  )
}

export function checkRewrites(stage: Stage): Finding[] {
  return findRewrites(stage.project).flatMap(({ file, line, target, changesQuery }) => {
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
    return held.length > 0 ? [hold(stage, held, 'rewritten-url', { file, line }, message)] : []
  })
}
