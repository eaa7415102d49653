// The rewrites and headers of next.config and the middleware that a route handler would meet in another way.
import type * as t from '@babel/types'
import { textsOf } from '../../lib/analysis/constants.js'
import { valueAt, type Value } from '../../lib/analysis/value.js'
import type { Values } from '../../lib/analysis/values.js'
import type { Finding } from '../../lib/findings/catalogue.js'
import type { Project, Route } from '../../lib/project/model.js'
import { placeAt, placeOf } from '../../lib/project/place.js'
import type { SourceFile } from '../../lib/source/source-file.js'
import { closest, methodName, parentOf, propertyValue } from '../../lib/source/tree.js'
import { valuesOf } from '../shared/next/app-values.js'
import { configFilesMentioning, settingsOf } from '../shared/next/config.js'
import { configRulesOf } from '../shared/next/config-rules.js'
import { answersOf } from '../shared/next/middleware-answers.js'
import { mayLeadTo, targetsOf, type Target } from '../shared/next/url-targets.js'

/** `/api/hooks${path}` cannot lead to `/api/books`, though its last segment is not known to have ended. */
function mayReach(url: Target, route: Route): boolean {
  const segments = url.start.split('/')
  const part = route.pattern.split('/')[segments.length - 1]
  const isOpen = !url.isWhole && !/[?#:]/.test(url.start)
  return mayLeadTo(url, route) && (!isOpen || !part || part.startsWith('[') || part.startsWith(segments.at(-1)!))
}

/** What may go into a URL by a way that is not followed, as in `rewrite(url.toString())`: each argument and assigned value. */
const possiblePartsIn = (file: SourceFile): Value[] =>
  [
    ...[...file.nodes('CallExpression'), ...file.nodes('NewExpression')].flatMap((call) => call.arguments),
    ...file.nodes('AssignmentExpression').map(({ right }) => right),
  ].map((node) => valueAt(file, node))

/** After a rewrite, `req.query` has the destination's search, and a route handler sees the URL that was asked for. */
export function findRewrite(project: Project, route: Route): Finding | undefined {
  const values = valuesOf(project, { asksCallers: true })
  const isUnknown = (url: Value): boolean => targetsOf(values, url).some(({ start }) => start === '')
  const destinations = [
    ...configRulesOf(project).flatMap(({ isRedirect, destination }) => (isRedirect ? [] : destination)),
    ...answersOf(project, 'rewrite').flatMap(({ paths }) => paths),
  ]
  const found = destinations
    .flatMap((destination) =>
      isUnknown(destination) ? [destination, ...possiblePartsIn(destination.file)] : destination,
    )
    .find((url) => targetsOf(values, url).some((target) => target.start.startsWith('/api') && mayReach(target, route)))
  const message = 'A rewrite may lead to an API route that reads its URL, which a route handler gets unrewritten.'
  return found && { code: 'api-config', ...placeAt(found), message }
}

/** Each text that may name a header that is set: in `headers.set(name, …)`, `{ key: name }`, `{ [name]: … }`, `[name, …]`. */
function possibleHeadersIn(values: Values, file: SourceFile): { node: t.Node; name: string }[] {
  const setters = file.nodes('CallExpression').filter((call) => /^(set|append)$/.test(methodName(call) ?? ''))
  const properties = file.nodes('ObjectProperty').filter((node) => parentOf(node)!.type === 'ObjectExpression')
  const expressions = [
    ...setters.flatMap((call) => call.arguments[0] ?? []),
    ...properties.map(({ value }) => value),
    ...file.nodes('ArrayExpression').flatMap(({ elements }) => elements.filter((item) => item !== null)),
  ]
  return [
    ...expressions.flatMap((node) => textsOf(values, valueAt(file, node)).map((name) => ({ node, name }))),
    ...properties.map((node) => ({ node, name: values.keyOf(valueAt(file, node), node) ?? '' })),
  ]
}

/** False only inside a rule of the config whose `source` cannot match the route. */
function mayApplyTo(values: Values, file: SourceFile, node: t.Node, route: Route): boolean {
  const sourceOf = (rule: t.Node | undefined): t.Node | undefined =>
    rule?.type === 'ObjectExpression' ? propertyValue(rule, 'source') : undefined
  const source = sourceOf(closest(node, (above) => !!sourceOf(above)))
  // `/(.*)` is a regular expression.
  return (
    !source || targetsOf(values, valueAt(file, source)).some((url) => url.start.includes('/(') || mayLeadTo(url, route))
  )
}

/** `res.setHeader` replaced a header of the config or the middleware. The header of a `Response` yields to it. */
export function findPresetHeader(project: Project, route: Route, headers: string[]): Finding | undefined {
  const values = valuesOf(project)
  const names = headers.map((name) => name.toLowerCase()).filter((name) => name !== 'set-cookie')
  if (names.length === 0) return undefined
  // A header's name has any case, and may be in a file that has no other word of the setting.
  const ofConfig = settingsOf(project, 'headers').length > 0 ? configFilesMentioning(project, '') : []
  const middleware = project.middlewareFile && project.source(project.middlewareFile)
  for (const file of middleware ? [...ofConfig, middleware] : ofConfig) {
    const preset = possibleHeadersIn(values, file).find(
      ({ node, name }) => names.includes(name.toLowerCase()) && mayApplyTo(values, file, node, route),
    )
    if (!preset) continue
    const message = `The API route sets ${preset.name} too, and a route handler could not replace this one.`
    return { code: 'api-config', ...placeOf(file, preset.node), message }
  }
  return undefined
}
