import type * as t from '@babel/types'
import type { Project } from '../../../lib/project/model.js'
import { SourceFile } from '../../../lib/source/source-file.js'
import { closest, keyName, propertyValue } from '../../../lib/source/tree.js'
import { ANY_TARGET, type Target } from '../../shared/next/url-targets.js'
import { valueAt, type Value, type Values } from '../data/values.js'
import { isAbsolute, pathsOf, patternOfSource, textsOf } from './targets.js'

/** A redirect or a rewrite: a request for `pattern` goes on to one of the `destinations`. */
export interface Rule {
  pattern: string
  destinations: Target[]
  /** The extension that the path must have, as for `/:path*.md`. */
  extension?: string
  /** It passes the request on to another server, which may do anything. */
  isProxy?: boolean
  /** It applies only where no route with a fixed path does. */
  comesAfterPages?: boolean
}

function filesOfConfig(project: Project, config: string): SourceFile[] {
  return [...project.reachedFrom([config])].flatMap((path) => {
    const text = project.text(path)
    if (!text?.includes('destination')) return []
    return path.endsWith('.json') ? new SourceFile(`${path}.js`, `(${text})`) : (project.source(path) ?? [])
  })
}

function rulesAt(values: Values, file: SourceFile, object: t.ObjectExpression, hasBeforeFiles: boolean): Rule[] {
  const destination = propertyValue(object, 'destination')
  if (!destination) return []
  const source = propertyValue(object, 'source')
  const urls = textsOf(values, valueAt(file, destination))
  const isRedirect =
    !values.project.config.settings.has('rewrites') ||
    !!(propertyValue(object, 'permanent') ?? propertyValue(object, 'statusCode')) ||
    !!closest(object, (outer) => keyName(outer) === 'redirects')
  const isInRewrites = !!closest(object, (outer) => keyName(outer) === 'rewrites')
  return (source ? textsOf(values, valueAt(file, source)) : [ANY_TARGET]).map((text) => ({
    pattern: patternOfSource(text),
    extension: text.isWhole ? /\.\w+$/.exec(text.start)?.[0] : undefined,
    destinations: urls.flatMap((url) => pathsOf(url)),
    isProxy: !isRedirect && urls.some((url) => isAbsolute(url) || url.start === ''),
    comesAfterPages: isInRewrites && !hasBeforeFiles,
  }))
}

/** What the function of a setting such as `redirects` may return. */
function listsOf(values: Values, setting: string): Value[] {
  const file = values.project.source(values.project.config.settings.get(setting)?.file ?? '')
  if (!file) return []
  return [...file.nodes('ObjectProperty'), ...file.nodes('ObjectMethod')]
    .filter((member) => keyName(member) === setting)
    .flatMap((member) => values.of(valueAt(file, member.type === 'ObjectProperty' ? member.value : member)))
    .flatMap((fn) => values.results(fn))
}

/** Whether some rules of a list are not written out, as when they are fetched. */
function hasUnreadRules(values: Values, list: Value, depth = 0): boolean {
  const { file, node } = list
  const isUnread = (part: Value): boolean => depth > 10 || hasUnreadRules(values, part, depth + 1)
  if (node.type === 'ArrayExpression') {
    const items = node.elements.flatMap((item) => (item?.type === 'SpreadElement' ? item.argument : (item ?? [])))
    return items.flatMap((item) => values.of(list, item)).some(isUnread)
  }
  if (node.type === 'ObjectExpression')
    return ['beforeFiles', 'afterFiles', 'fallback'].flatMap((key) => values.member(list, key)).some(isUnread)
  return !file.nodesIn(node, 'ObjectExpression').some((object) => propertyValue(object, 'destination'))
}

/** The redirects and rewrites of next.config. Where some cannot be read, any URL may lead anywhere. */
export function rulesOfConfig(values: Values): Rule[] {
  const { project } = values
  const config = project.config.file
  if (!config) return []
  const files = filesOfConfig(project, config)
  const hasBeforeFiles = files.some((file) =>
    file.nodes('ObjectProperty').some((property) => keyName(property) === 'beforeFiles'),
  )
  const rules = files.flatMap((file) =>
    file.nodes('ObjectExpression').flatMap((object) => rulesAt(values, file, object, hasBeforeFiles)),
  )
  const hasJson = files.some(({ path }) => path.endsWith('.json.js'))
  const isUnread =
    !hasJson &&
    ['redirects', 'rewrites'].flatMap((name) => listsOf(values, name)).some((list) => hasUnreadRules(values, list))
  return isUnread ? [...rules, { pattern: patternOfSource(ANY_TARGET), destinations: [ANY_TARGET] }] : rules
}
