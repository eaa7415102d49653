// Where the app has Next.js render another URL than the address bar shows.
import type * as t from '@babel/types'
import { HOLE, textsOf } from '../../../lib/analysis/constants.js'
import { pathOf } from '../../../lib/analysis/key-reads.js'
import { beside, isWrittenOut, valueAt, type Value } from '../../../lib/analysis/value.js'
import type { Values } from '../../../lib/analysis/values.js'
import { writtenStringsIn } from '../../../lib/analysis/written.js'
import type { Place, Project } from '../../../lib/project/model.js'
import { placeAt } from '../../../lib/project/place.js'
import { contains, enclosingFunction, isMember, keyName, methodName } from '../../../lib/source/tree.js'
import { valuesOf } from '../../shared/next/app-values.js'
import { configRulesOf, hasUnreadRules } from '../../shared/next/config-rules.js'
import { rewritesOfServer } from '../../shared/next/custom-server.js'
import { answersOf, assignedTo, isOwnPath, matcherOf } from '../../shared/next/middleware-answers.js'
import { ANY_TARGET, targetsOf, type Target } from '../../shared/next/url-targets.js'

export interface UrlRewrite extends Place {
  targets: Target[]
  /** The keys of the query that the destination has, and the address bar lacks. */
  addedKeys: string[] | 'any'
}

/** As many segments as a computed start of a path is taken to have. */
const MAX_SEGMENTS = 5
const MAX_DEPTH = 10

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

const paramsIn = ({ start }: Target): string[] => start.match(/(?<=:)[a-z]\w*/gi) ?? []

/** Those in the destination's search, and the params of the source if its path takes none of them. */
function keysAddedBy(sources: Target[], destination: Target): UrlRewrite['addedKeys'] {
  if (![...sources, destination].every(({ isWhole }) => isWhole)) return 'any'
  const [path = '', search = ''] = destination.start.split('?')
  const used = paramsIn({ ...destination, start: path })
  return [...new URLSearchParams(search).keys(), ...sources.flatMap(paramsIn).filter((name) => !used.includes(name))]
}

function rewritesOfConfig(project: Project): UrlRewrite[] {
  const place = project.config.settings.get('rewrites')
  if (!place) return []
  const rules = configRulesOf(project).filter(({ isRedirect }) => !isRedirect)
  if (rules.length === 0 && hasUnreadRules(project, 'rewrites'))
    return [{ ...place, targets: [ANY_TARGET], addedKeys: 'any' }]
  const values = valuesOf(project)
  return rules.flatMap(({ file, line, sources, destination, isConditional }) =>
    targetsOf(values, destination)
      .filter(({ start }) => start !== '' || !startsWithSetting(values, destination))
      .map((target) => ({
        file,
        line,
        targets: [target],
        addedKeys: isConditional ? 'any' : keysAddedBy(sources, target),
      })),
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

/** The parts that a text is joined from, in order. A string is written in the template itself. */
function operandsOf(values: Values, start: Value, depth = 0): (Value | string)[] {
  const [value, ...others] = values.of(start)
  if (!value || others.length > 0 || !isWrittenOut(value) || depth > MAX_DEPTH) return [start]
  const { file, node } = value
  const within = (part: t.Node | undefined): (Value | string)[] =>
    part ? operandsOf(values, beside(value, part), depth + 1) : []
  if (node.type === 'TemplateLiteral')
    return node.quasis.flatMap((quasi, index) => [quasi.value.cooked ?? '', ...within(node.expressions[index])])
  if (node.type === 'BinaryExpression' && node.operator === '+') return [...within(node.left), ...within(node.right)]
  const isParsed = node.type === 'NewExpression' && file.isGlobal(node.callee, 'URL') && node.arguments[0]
  return isParsed ? within(node.arguments[0]) : [start]
}

/** A path that ends with the request's own, as `/${area}${nextUrl.pathname}` does, ends with one that the matcher lets in. */
function targetsBehindMatcher(values: Values, path: Value, matcher: Target[]): Target[] | undefined {
  const operands = operandsOf(values, path).filter((operand) => operand !== '')
  const isSearch = (part: Value | string): boolean =>
    typeof part !== 'string' && values.of(part).every((value) => /\bnextUrl\.search$/.test(pathOf(value)))
  const own = operands.findIndex((part) => typeof part !== 'string' && isOwnPath(values, part))
  // A matcher with a regular expression lets in nearly all.
  const isNarrow = matcher.every(({ start, isWhole }) => isWhole && !/[({\\?]/.test(start))
  if (own < 0 || !isNarrow || !operands.slice(own + 1).every(isSearch)) return undefined
  const prefixes = operands
    .slice(0, own)
    .map((part) => (typeof part === 'string' ? [part] : textsOf(values, part)))
    .reduce((starts, texts) => starts.flatMap((start) => texts.map((text) => start + text)), [''])
  if (prefixes.length === 0 || prefixes.some((prefix) => !/^(\/|$)/.test(prefix))) return undefined
  return prefixes.flatMap((prefix) => {
    const known = prefix.slice(0, prefix.lastIndexOf('/', prefix.indexOf(HOLE)))
    const starts = prefix.includes(HOLE)
      ? Array.from({ length: MAX_SEGMENTS + 1 }, (_, count) => known + '/:part'.repeat(count))
      : [prefix]
    return starts.flatMap((start) => matcher.map((source) => ({ ...source, start: start + source.start })))
  })
}

function rewritesOfMiddleware(project: Project): UrlRewrite[] {
  const values = valuesOf(project)
  return answersOf(project, 'rewrite').flatMap(({ call, urls, paths }): UrlRewrite[] => {
    // With another host, it is a proxy and leads to no route.
    if (['host', 'hostname'].some((key) => assignedTo(values, urls, key).length > 0)) return []
    const addsSearch = [call, ...urls].some((code) => buildsSearch(values, code))
    const matcher = matcherOf(values, project.middlewareFile!)
    return paths.map((path) => {
      const targets = targetsBehindMatcher(values, path, matcher) ?? targetsOf(values, path)
      const hasSearch = addsSearch || targets.some(({ start }) => start.includes('?'))
      return { ...placeAt(call), targets, addedKeys: hasSearch ? 'any' : [] }
    })
  })
}

/** The rewrites of next.config, of middleware and of a custom server. */
export const urlRewritesOf = (project: Project): UrlRewrite[] => [
  ...rewritesOfConfig(project),
  ...rewritesOfMiddleware(project),
  ...rewritesOfServer(project).map(({ at, path }): UrlRewrite => ({
    ...placeAt(at),
    targets: path ? targetsOf(valuesOf(project), path) : [ANY_TARGET],
    addedKeys: 'any',
  })),
]
