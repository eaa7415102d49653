// The one way to read a setting of `next.config`, beyond the few that `project.config` holds.
import type * as t from '@babel/types'
import { constantsOf } from '../../../lib/analysis/constants.js'
import type { Located } from '../../../lib/analysis/modules.js'
import { valueAt, type Value } from '../../../lib/analysis/value.js'
import type { Values } from '../../../lib/analysis/values.js'
import type { Place, Project } from '../../../lib/project/model.js'
import { isLocaleRoutes } from '../../../lib/project/paths.js'
import { placeAt } from '../../../lib/project/place.js'
import { SourceError } from '../../../lib/source/parse.js'
import { SourceFile } from '../../../lib/source/source-file.js'
import { isMember, keyName, parentOf } from '../../../lib/source/tree.js'
import { valuesOf } from './app-values.js'

/** One place that sets a key, with what the value can be. `node` is the property, or the target of the assignment. */
export interface Setting extends Located {
  candidates: Value[]
}

/** A script, or a JSON file read as one expression, which may have comments as `.babelrc` does. */
export function scriptOrJsonAt(project: Project, path: string): SourceFile | undefined {
  if (project.isSourceFile(path)) return project.source(path)
  try {
    return /\.(json|babelrc)$/.test(path) ? new SourceFile(path, `(${project.text(path)}\n)`) : undefined
  } catch (error) {
    if (error instanceof SourceError) return undefined
    throw error
  }
}

/** Those of `next.config` and the files that it imports which have this word, in code or not. */
export function configFilesMentioning(project: Project, word: string): SourceFile[] {
  const paths = [...project.reachedFrom(project.config.file ? [project.config.file] : [])].filter(
    (path) => !isLocaleRoutes(path),
  )
  // eslint-disable-next-line local/no-meaning-from-text -- it only picks the files to parse, JSON among them
  return paths.flatMap((path) => (project.text(path)?.includes(word) && scriptOrJsonAt(project, path)) || [])
}

/** Each `{ key: value }`, `{ key() {} }` and `object.key = value` of a file. */
export function settingsIn(values: Values, file: SourceFile, key: string): Setting[] {
  const pairs: [node: t.Node, value: t.Node][] = [
    ...file.nodes('ObjectProperty').map((node): [t.Node, t.Node] => [node, node.value]),
    ...file.nodes('ObjectMethod').map((node): [t.Node, t.Node] => [node, node]),
    ...file.nodes('AssignmentExpression').map(({ left, right }): [t.Node, t.Node] => [left, right]),
  ]
  return pairs
    .filter(([node]) => keyName(node) === key && (isMember(node) || parentOf(node)!.type === 'ObjectExpression'))
    .map(([node, value]) => ({ file, node, candidates: values.of(valueAt(file, value)) }))
}

/**
 * Where the config sets a key, at any depth. How that reaches the exported object is not asked: a config can be put
 * together in more ways than can be followed, and to miss a setting is worse than to see one too many.
 */
export function settingsOf(project: Project, key: string): Setting[] {
  return configFilesMentioning(project, key).flatMap((file) => settingsIn(valuesOf(project), file, key))
}

/** Where the config may turn a setting on, at the top or under `experimental`. */
export function findSetting(project: Project, key: string): Place | undefined {
  const mayBeOn = (value: Value): boolean => constantsOf(valuesOf(project), value).some(Boolean)
  const setting = settingsOf(project, key).find(({ candidates }) => candidates.some(mayBeOn))
  return setting && placeAt(setting)
}
