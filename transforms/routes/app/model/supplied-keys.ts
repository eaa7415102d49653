import type * as t from '@babel/types'
import { exportedValue } from '../../../../lib/analysis/exports.js'
import type { Project, Route } from '../../../../lib/project/model.js'
import type { SourceFile } from '../../../../lib/source/source-file.js'
import {
  declaratorOf,
  isCall,
  isMember,
  isWritten,
  keyName,
  memberOn,
  parentOf,
  returnedValues,
  withWrappers,
} from '../../../../lib/source/tree.js'
import { functionOf, resultsOf, type Value } from '../../../shared/next/definitions.js'
import { attempt, Obstacle } from '../../../shared/next/obstacle.js'
import { staticOf } from './statics.js'

/** The keys of an object. '*' stands for any that cannot be told. */
export type Keys = string[]

export const overlap = (a: Keys, b: Keys): boolean =>
  a.some((key) => b.some((other) => key === other || key === '*' || other === '*'))

/** Whether keys may be added through this mention of an object: it is assigned to, renamed or handed to a function. */
function mayChange(node: t.Node): boolean {
  const member = memberOn(node)
  if (member) return isWritten(member) || (keyName(member) === 'props' && mayChange(member))
  return isCall(parentOf(withWrappers(node))) || declaratorOf(node)?.id.type === 'Identifier'
}

const isShared = (file: SourceFile, node: t.Node): boolean => !!file.bindingOf(node)?.references.some(mayChange)

/** The keys of the object that lies at `path` in a value. */
function keysAt(project: Project, value: Value, path: string[], depth = 0): Keys {
  const { file } = value
  if (depth > 30 || isShared(file, value.node)) return ['*']
  const node = file.resolve(value.node)
  const inside = (inner: t.Node, rest = path): Keys => keysAt(project, { ...value, node: inner }, rest, depth + 1)
  if (node.type === 'AwaitExpression') return inside(node.argument)
  if (node.type === 'ConditionalExpression') return [...inside(node.consequent), ...inside(node.alternate)]
  if (node.type === 'LogicalExpression')
    return [...(node.operator === '&&' ? [] : inside(node.left)), ...inside(node.right)]
  if (isMember(node) && keyName(node) === 'props') return inside(node.object, ['props', ...path])
  if (isCall(node))
    return resultsOf(project, value, node)?.flatMap((result) => keysAt(project, result, path, depth + 1)) ?? ['*']
  if (node.type !== 'ObjectExpression') return ['*']
  return node.properties.flatMap((item) => {
    if (item.type === 'SpreadElement') return inside(item.argument)
    const key = keyName(item)
    if (key === undefined || path.length === 0) return key ?? '*'
    return key === path[0] && item.type === 'ObjectProperty' ? inside(item.value, path.slice(1)) : []
  })
}

/** The props that a route's data function may return. */
export function suppliedKeys(project: Project, { file, data }: Route): Keys {
  if (!data) return []
  const isStatic = data === 'getInitialProps'
  const found = isStatic ? attempt(() => staticOf(project, file, data)) : exportedValue(project, file, data)
  const fn = found && !(found instanceof Obstacle) ? functionOf(project, found) : undefined
  if (!fn) return ['*']
  return returnedValues(fn.node).flatMap((node) => keysAt(project, { ...fn, node }, isStatic ? [] : ['props']))
}

export const maySupply = (project: Project, route: Route, key: string): boolean =>
  overlap(suppliedKeys(project, route), [key])
