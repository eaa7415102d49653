import type * as t from '@babel/types'
import type { Project } from '../../../lib/project/model.js'
import { SourceFile } from '../../../lib/source/source-file.js'
import { closest, keyName, propertyValue } from '../../../lib/source/tree.js'
import { ANY_TARGET, type Target } from '../../shared/analysis/url-targets.js'
import { valueAt, type Values } from '../data/values.js'
import { isAbsolute, pathsOf, patternOfSource, textsOf } from './targets.js'

/** A redirect or a rewrite: a request for `pattern` goes on to one of the `destinations`. */
export interface Rule {
  pattern: string
  destinations: Target[]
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
    destinations: urls.flatMap((url) => pathsOf(url)),
    isProxy: !isRedirect && urls.some((url) => isAbsolute(url) || url.start === ''),
    comesAfterPages: isInRewrites && !hasBeforeFiles,
  }))
}

/** The redirects and rewrites of next.config. Where none can be read, any URL may lead anywhere. */
export function rulesOfConfig(values: Values): Rule[] {
  const { project } = values
  const { file: config, settings } = project.config
  if (!config) return []
  const files = filesOfConfig(project, config)
  const hasBeforeFiles = files.some((file) =>
    file.nodes('ObjectProperty').some((property) => keyName(property) === 'beforeFiles'),
  )
  const rules = files.flatMap((file) =>
    file.nodes('ObjectExpression').flatMap((object) => rulesAt(values, file, object, hasBeforeFiles)),
  )
  const hasUnreadRules = (name: string): boolean => {
    const file = project.source(settings.get(name)?.file ?? '')
    const members = file ? [...file.nodes('ObjectProperty'), ...file.nodes('ObjectMethod')] : []
    return members
      .filter((member) => keyName(member) === name)
      .flatMap((member) => values.of(valueAt(file!, member.type === 'ObjectProperty' ? member.value : member)))
      .flatMap((fn) => values.results(fn))
      .some(({ node }) => node.type !== 'ArrayExpression' || node.elements.length > 0)
  }
  const isUnread = rules.length === 0 && ['redirects', 'rewrites'].some(hasUnreadRules)
  return isUnread ? [{ pattern: patternOfSource(ANY_TARGET), destinations: [ANY_TARGET] }] : rules
}
