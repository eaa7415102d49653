import type { Project } from '../../../lib/project/model.js'
import { valuesOf } from '../../shared/next/app-values.js'
import { configRulesOf, hasUnreadRules } from '../../shared/next/config-rules.js'
import { ANY_TARGET, targetsOf, type Target } from '../../shared/next/url-targets.js'
import { isAbsolute, pathsOf, patternOfSource } from './targets.js'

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

/** The redirects and rewrites of next.config. Where some cannot be read, any URL may lead anywhere. */
export function rulesOfConfig(project: Project): Rule[] {
  const rules = configRulesOf(project).flatMap(({ sources, destination, isRedirect, comesAfterPages }) => {
    const urls = targetsOf(valuesOf(project), destination)
    return sources.map((source) => ({
      pattern: patternOfSource(source),
      extension: source.isWhole ? /\.\w+$/.exec(source.start)?.[0] : undefined,
      destinations: urls.flatMap((url) => pathsOf(url)),
      isProxy: !isRedirect && urls.some((url) => isAbsolute(url) || url.start === ''),
      comesAfterPages,
    }))
  })
  const isUnread = hasUnreadRules(project, 'redirects') || hasUnreadRules(project, 'rewrites')
  return isUnread ? [...rules, { pattern: patternOfSource(ANY_TARGET), destinations: [ANY_TARGET] }] : rules
}
