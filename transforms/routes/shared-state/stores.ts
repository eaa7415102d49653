// The state of stores that live in a module: zustand, Jotai, Recoil, Valtio, Nano Stores, MobX, and the app's own.
import type * as t from '@babel/types'
import { isChangedThrough } from '../../../lib/analysis/changes.js'
import { constantOf, keysOf } from '../../../lib/analysis/constants.js'
import type { Located } from '../../../lib/analysis/modules.js'
import { RESULT, type Step } from '../../../lib/analysis/read.js'
import { usesOfBinding, usesOfValue } from '../../../lib/analysis/uses.js'
import { beside, isWrittenOut, missingAt, present, type Value } from '../../../lib/analysis/value.js'
import type { Values } from '../../../lib/analysis/values.js'
import type { Project } from '../../../lib/project/model.js'
import { bindingsFrom, exportIdOf } from '../../../lib/source/imported.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import * as tree from '../../../lib/source/tree.js'
import { valuesOf } from '../../shared/next/app-values.js'
import { readsStorage, type State } from './state.js'
import { callGiven, sharedAt, type Bridge } from './trail.js'

const MAY_HAVE_STORE = /['"](zustand|jotai|recoil|valtio|nanostores|mobx)\b|useSyncExternalStore/

const ZUSTAND = /^zustand(\/\w+)?#(default|create|createStore|createWithEqualityFn)$/
const ATOM = /^(jotai(\/\w+)?|recoil)#(atom|atomWithReset|atomWithReducer|selector)$/
const OBSERVED = /^(valtio(\/\w+)?#proxy|nanostores#(atom|map)|mobx#observable)$/

const firstParameterUses = ({ file, node }: Located): Located[] =>
  (tree.isFunction(node) ? (file.bindingOf(node.params[0])?.references ?? []) : []).map((use) => ({ file, node: use }))

/** The function in `create(devtools((set) => …))`. */
function initialiserOf(values: Values, at: Value): Value | undefined {
  const [value] = values.of(at)
  if (value && isWrittenOut(value)) return tree.isFunction(value.node) ? value : undefined
  const inner = tree.isCall(value?.node) ? value.node.arguments[0] : undefined
  return inner && initialiserOf(values, beside(value!, inner))
}

/** Where a zustand store hands out what is at `within`: `useStore()`, a selector's parameter, or `getState()`. */
function zustandSteps(project: Project, uses: Located[], within: readonly string[]): Step[] {
  return uses.flatMap((use) => {
    const call = tree.callOf(use.node) ?? callGiven(use.node)
    const given = call?.arguments.find((argument) => !tree.contains(argument, use.node))
    if (!call) return sharedAt(use, 'getState', RESULT, ...within)
    const selector = given && initialiserOf(valuesOf(project), beside(use, given))
    const [param] = selector ? (selector.node as t.Function).params : []
    if (!selector || !param) return sharedAt(beside(use, call), ...within)
    if (param.type !== 'ObjectPattern') return firstParameterUses(selector).map((at) => sharedAt(at, ...within))
    const property = param.properties.find((item) => tree.keyName(item) === within[0])
    const names = selector.file.bindingOf(property?.type === 'ObjectProperty' ? property.value : undefined)
    return (names?.references ?? []).map((node) => sharedAt(beside(selector, node), ...within.slice(1)))
  })
}

/** Whether `set(argument)` may change a key. An updater that returns or spreads the old state changes nothing by that. */
function maySet(values: Values, argument: Value, key: string): boolean {
  return values.of(argument).some((given) => {
    const isUpdater = isWrittenOut(given) && tree.isFunction(given.node)
    // Called with no arguments, it finds every key of the old state missing.
    const args = new Map(isUpdater ? (given.node as t.Function).params.map((param) => [param, [missingAt(given)]]) : [])
    const results = isUpdater ? values.results({ ...given, args }) : [given]
    // With Immer, an updater changes the old state and returns nothing.
    if (
      isUpdater &&
      tree.returnedValues(given.node as t.Function).every((node) => /^(Assignment|Update|Unary)/.test(node.type))
    )
      return true
    return present(values.members(results, key)).length > 0
  })
}

/** One for each key that is no function. */
function zustandStates(project: Project, made: Located & { node: tree.Call }): State[] {
  const values = valuesOf(project)
  // TypeScript spells it `create<Basket>()(…)`.
  const call = made.node.arguments.length === 0 ? tree.callOf(made.node) : made.node
  const store = call?.arguments[0] && beside(made, call)
  const initialiser = store && initialiserOf(values, beside(made, call.arguments[0]!))
  if (!store || !initialiser) return []
  const isPersisted = made.file.referencesIn(call).some((node) => /#persist$/.test(exportIdOf(made.file, node)))
  if (isPersisted) return []
  const uses = usesOfValue(project, store).found
  const setters = [
    ...firstParameterUses(initialiser).map((at) => sharedAt(at)),
    ...uses.map((use) => sharedAt(use, 'setState')),
  ]
  // An action is returned from the initialiser, and comes out wherever the store is used.
  const bridge: Bridge = ({ site, within }) =>
    site && tree.contains(call, site.node) && site.file === made.file && within[1] === RESULT
      ? zustandSteps(project, uses, within.slice(2))
      : []
  return values.results(initialiser).flatMap((initial) =>
    keysOf(values, initial).keys.flatMap((key): State[] => {
      const [first] = values.member(initial, key)
      if (!first || tree.isFunction(first.node) || readsStorage(project, first.site ?? first)) return []
      const isSetBy: State['isSetBy'] = ({ file, node }) =>
        node.arguments.slice(0, 1).some((argument) => maySet(values, { file, node: argument }, key))
      const isFlag = (): boolean => typeof constantOf(values, first) === 'boolean'
      return [
        { ...(first.site ?? store), values: zustandSteps(project, uses, [key]), setters, bridge, isSetBy, isFlag },
      ]
    }),
  )
}

/** The uses of an atom, and of the atoms that are derived from it. */
function atomUsesOf(project: Project, atom: Located): Located[] {
  const atoms = new Map([[atom.node, atom.file]])
  const uses: Located[] = []
  for (const [node, file] of atoms) {
    for (const use of usesOfValue(project, { file, node }).found) {
      const outer = tree.closest(use.node, (call) => tree.isCall(call) && ATOM.test(exportIdOf(use.file, call.callee)))
      if (outer) atoms.set(outer, use.file)
      else uses.push(use)
    }
  }
  return uses
}

function atomStates(project: Project, atom: Located & { node: tree.Call }): State[] {
  const [initial] = atom.node.arguments
  if (!initial || tree.isFunction(initial) || /#selector$/.test(exportIdOf(atom.file, atom.node.callee))) return []
  if (readsStorage(project, beside(atom, initial))) return []
  const hooks = atomUsesOf(project, atom).flatMap(({ file, node }) => {
    const call = callGiven(node)
    return call ? { at: { file, node: call }, hook: exportIdOf(file, call.callee) } : []
  })
  const stepsOf = (alone: RegExp, position: string): Step[] =>
    hooks.flatMap(({ at, hook }) =>
      /#use(Atom|RecoilState)$/.test(hook) ? sharedAt(at, position) : alone.test(hook) ? sharedAt(at) : [],
    )
  const isFlag = (): boolean => typeof constantOf(valuesOf(project), beside(atom, initial)) === 'boolean'
  return [
    { ...atom, isFlag, values: stepsOf(/#use(Atom|Recoil)Value$/, '0'), setters: stepsOf(/#use(Set|Update)/, '1') },
  ]
}

/** A store that is changed in place, or a variable that is assigned. */
function changedInPlace(store: Located, uses: Located[]): State {
  const isChange = ({ file, node }: Located): boolean =>
    tree.isWritten(node) || isChangedThrough(file, node) || tree.keyName(tree.memberOn(node) ?? node) === 'setKey'
  const values = uses.filter((use) => !isChange(use)).map((use) => sharedAt(use))
  return { ...store, values, setters: [], changes: uses.filter(isChange) }
}

/** The variables of a module that hands them out with `useSyncExternalStore`. */
function ownStoresOf(project: Project, file: SourceFile): State[] {
  if (!bindingsFrom(file, 'react').some(({ name }) => /^(useSyncExternalStore|default|\*)$/.test(name))) return []
  return file.bindings.flatMap((binding) => {
    const written = binding.references.filter(tree.isWritten).map((node) => ({ file, node }))
    if (binding.scope !== file.program || written.length === 0) return []
    const uses = [...written, ...usesOfBinding(project, file, binding).found]
    const isRestored = (): boolean => readsStorage(project, { file, node: file.program })
    return { ...changedInPlace({ file, node: binding.declaration }, uses), isRestored }
  })
}

export function storeStatesOf(project: Project): State[] {
  const files = project.sourceFilesMatching(MAY_HAVE_STORE).flatMap((path) => project.source(path) ?? [])
  return files.flatMap((file) => [
    ...ownStoresOf(project, file),
    ...file.nodes('CallExpression').flatMap((node) => {
      const [made, maker] = [{ file, node }, exportIdOf(file, node.callee)]
      if (ZUSTAND.test(maker)) return zustandStates(project, made)
      if (ATOM.test(maker)) return atomStates(project, made)
      return OBSERVED.test(maker) && !readsStorage(project, made)
        ? changedInPlace(made, usesOfValue(project, made).found)
        : []
    }),
  ])
}
