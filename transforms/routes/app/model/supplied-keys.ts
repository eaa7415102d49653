import type * as t from '@babel/types'
import { keysOf } from '../../../../lib/analysis/constants.js'
import { beside, missingAt, present, unknownAt, type Value } from '../../../../lib/analysis/value.js'
import { Values } from '../../../../lib/analysis/values.js'
import type { Project, Route } from '../../../../lib/project/model.js'
import { declaratorOf, isCall, keyName, memberOn, parentOf, unwrap, withWrappers } from '../../../../lib/source/tree.js'
import { valuesOf } from '../../../shared/next/app-values.js'
import { attempt, Obstacle } from '../../../shared/next/obstacle.js'
import { keysReturnedAs } from './package-facts.js'
import { staticOf } from './statics.js'

/** The keys of an object. '*' stands for any that cannot be told. */
export type Keys = string[]

export const overlap = (a: Keys, b: Keys): boolean =>
  a.some((key) => b.some((other) => key === other || key === '*' || other === '*'))

/** Whether keys may be added out of sight through this mention of an object: it is renamed, or handed to a function. */
function isHandedOn(node: t.Node): boolean {
  const member = memberOn(node)
  if (member) return keyName(member) === 'props' && isHandedOn(member)
  return isCall(parentOf(withWrappers(node))) || !!declaratorOf(node)
}

/** `Values` to which an object is unknown once its variable is handed on, as in `addUser(props)`. */
class UnsharedValues extends Values {
  /** The keys of the packages' results that were met, each of which then counts as no value. */
  readonly keysOfPackages = new Set<string>()

  override of(at: Value, node: t.Node = at.node): Value[] {
    const inner = unwrap(node)
    const isShared = at.file.bindingOf(inner)?.references.some((other) => other !== inner && isHandedOn(other))
    return super.of(at, node).map((value) => {
      const keys = keysReturnedAs(value)
      for (const key of keys ?? []) this.keysOfPackages.add(key)
      if (keys && !isShared) return missingAt(value)
      return isShared && value.node.type === 'ObjectExpression' ? unknownAt(value) : value
    })
  }
}

/** The functions that a route's data function can be. Empty if that cannot be told. */
function dataFunctionsOf(project: Project, values: Values, { file, data }: Route): Value[] {
  if (data !== 'getInitialProps') return data ? values.ofExport(file, data) : []
  const found = attempt(() => staticOf(project, file, data))
  return found && !(found instanceof Obstacle) ? values.of(beside(found, found.node)) : []
}

/** The props that a route's data function may return. */
export function suppliedKeys(project: Project, route: Route): Keys {
  if (!route.data) return []
  const values = new UnsharedValues(project, valuesOf(project).options)
  const functions = present(dataFunctionsOf(project, values, route))
  if (functions.length === 0) return ['*']
  const results = functions.flatMap((fn) => values.results(fn))
  const own = (route.data === 'getInitialProps' ? results : values.members(results, 'props')).flatMap((props) => {
    const { keys, hasUnknown } = keysOf(values, props)
    return hasUnknown ? [...keys, '*'] : keys
  })
  return [...own, ...values.keysOfPackages]
}

export const maySupply = (project: Project, route: Route, key: string): boolean =>
  overlap(suppliedKeys(project, route), [key])
