// `app/` needs the React that Next.js brings. An alias in the bundler puts another in its place.
import type * as t from '@babel/types'
import { isWrittenOut, valueAt, type Value } from '../../../lib/analysis/value.js'
import type { Values } from '../../../lib/analysis/values.js'
import { nodesWithKey, writtenStringsIn } from '../../../lib/analysis/written.js'
import type { Place, Project } from '../../../lib/project/model.js'
import { placeOf } from '../../../lib/project/place.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { closest, isMember, keyName, parentOf } from '../../../lib/source/tree.js'
import { valuesOf } from '../../shared/next/app-values.js'
import { configFilesMentioning } from '../../shared/next/config.js'

const REACT = /^react(-dom)?(\/(client|jsx-runtime))?\$?$/
const ALIAS_KEY = /^(alias|resolveAlias)$/
/** Settings that have a key for each package, and are no aliases. */
const BY_PACKAGE = /^(shared|externals|cacheGroups|modularizeImports|env)$/
const PREACT = /^(next-plugin-preact$|npm:@?preact)/

/** Each `{ react: … }` and `alias.react = …`. How it gets to `resolve.alias` is not asked, in a config that has that key. */
function aliasesIn(values: Values, file: SourceFile): t.Node[] {
  const pairs: [t.Node, t.Node][] = [
    ...file
      .nodes('ObjectProperty')
      .flatMap((node): [t.Node, t.Node][] => (parentOf(node)!.type === 'ObjectExpression' ? [[node, node.value]] : [])),
    ...file.nodes('AssignmentExpression').map(({ left, right }): [t.Node, t.Node] => [left, right]),
  ]
  const mayBePath = (value: Value): boolean =>
    !isWrittenOut(value) || !/^(BooleanLiteral|ObjectExpression)$/.test(value.node.type)
  const namesReact = (node: t.Node): boolean => {
    const key = values.keyOf(valueAt(file, node), node)
    if (key !== undefined) return REACT.test(key)
    // As in `for (const name of ['react', 'react-dom']) alias[name] = …`.
    const isComputed = isMember(node)
      ? ALIAS_KEY.test(keyName(file.resolve(node.object)) ?? 'alias')
      : node.type === 'ObjectProperty'
    return isComputed && writtenStringsIn(file).some(({ written }) => REACT.test(written))
  }
  return pairs
    .filter(([node, value]) => namesReact(node) && values.of(valueAt(file, value)).some(mayBePath))
    .filter(([node]) => !closest(node, (outer) => BY_PACKAGE.test(keyName(outer) ?? '')))
    .map(([node]) => node)
}

export function findReactAlias(project: Project): Place | undefined {
  if (PREACT.test(project.dependencies.get('react') ?? '')) return { file: 'package.json', line: 1 }
  const files = configFilesMentioning(project, 'react').filter(({ path }) => project.isSourceFile(path))
  const hasAliases = ['alias', 'resolveAlias']
    .flatMap((word) => configFilesMentioning(project, word))
    .some((file) => nodesWithKey(file, ALIAS_KEY).length > 0)
  const places = files.flatMap((file) => [
    ...project
      .importsOf(file.path)
      .flatMap(({ specifier, line }) => (PREACT.test(specifier) ? { file: file.path, line } : [])),
    ...(hasAliases ? aliasesIn(valuesOf(project), file).map((node) => placeOf(file, node)) : []),
  ])
  return places[0]
}
