// The redirects and rewrites of `next.config`.
import type * as t from '@babel/types'
import { isWrittenOut, valueAt, type Value } from '../../../lib/analysis/value.js'
import type { Values } from '../../../lib/analysis/values.js'
import type { Place, Project } from '../../../lib/project/model.js'
import { placeOf } from '../../../lib/project/place.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { closest, contains, keyName, propertyValue } from '../../../lib/source/tree.js'
import { valuesOf } from './app-values.js'
import { configFilesMentioning, settingsOf } from './config.js'
import { ANY_TARGET, targetsOf, type Target } from './url-targets.js'

/** A request for one of the `sources` goes on to the `destination`. */
export interface ConfigRule extends Place {
  sources: Target[]
  destination: Value
  isRedirect: boolean
  /** It has `has`, whose matches a rewrite adds to the query. */
  isConditional: boolean
  /** It applies only where no route with a fixed path does. */
  comesAfterPages: boolean
}

const REWRITE_STAGES = ['beforeFiles', 'afterFiles', 'fallback']

const rulesIn = (file: SourceFile): t.ObjectExpression[] =>
  file.nodes('ObjectExpression').filter((object) => propertyValue(object, 'destination'))

/** Each object with a `destination` counts, wherever it is written: a list of rules is often built with `map`. */
export function configRulesOf(project: Project): ConfigRule[] {
  const values = valuesOf(project)
  const hasBeforeFiles = settingsOf(project, 'beforeFiles').length > 0
  return configFilesMentioning(project, 'destination').flatMap((file) =>
    rulesIn(file).map((rule) => {
      const has = (key: string): boolean => !!propertyValue(rule, key)
      const isBelow = (key: string): boolean => !!closest(rule, (outer) => keyName(outer) === key)
      const source = propertyValue(rule, 'source')
      return {
        ...placeOf(file, rule),
        sources: source ? targetsOf(values, valueAt(file, source)) : [ANY_TARGET],
        destination: valueAt(file, propertyValue(rule, 'destination')!),
        isRedirect:
          !project.config.settings.has('rewrites') || has('permanent') || has('statusCode') || isBelow('redirects'),
        isConditional: has('has'),
        comesAfterPages: isBelow('rewrites') && !hasBeforeFiles,
      }
    }),
  )
}

function isUnread(values: Values, value: Value, depth = 0): boolean {
  const { file, node } = value
  const anyUnread = (parts: Value[]): boolean => depth > 10 || parts.some((part) => isUnread(values, part, depth + 1))
  if (value.isMissing) return false
  if (isWrittenOut(value) && node.type === 'ArrayExpression') return anyUnread(values.items([value]))
  if (isWrittenOut(value) && node.type === 'ObjectExpression')
    return !propertyValue(node, 'destination') && anyUnread(REWRITE_STAGES.flatMap((key) => values.member(value, key)))
  return !rulesIn(file).some((rule) => contains(node, rule))
}

/** Whether some rules of a setting are not written out, as when they are fetched. */
export function hasUnreadRules(project: Project, setting: 'redirects' | 'rewrites'): boolean {
  // The analysis does not enter a JSON file, so a list that it cannot read is taken to be that file's.
  if (configFilesMentioning(project, 'destination').some(({ path }) => !project.isSourceFile(path))) return false
  const values = valuesOf(project)
  return settingsOf(project, setting)
    .filter(({ file }) => file.path === project.config.settings.get(setting)?.file)
    .flatMap(({ candidates }) => candidates.flatMap((fn) => values.results(fn)))
    .some((list) => isUnread(values, list))
}
