import type { Located } from '../../../lib/analysis/modules.js'
import { readsOf, readsOfParameter } from '../../../lib/analysis/reads.js'
import { beside, isFrom, type Value } from '../../../lib/analysis/value.js'
import { nodesWithKey } from '../../../lib/analysis/written.js'
import type { Project } from '../../../lib/project/model.js'
import { isHookCall } from '../../../lib/source/hooks.js'
import { exportIdOf } from '../../../lib/source/imported.js'
import { contains, isCall, type Call } from '../../../lib/source/tree.js'
import { valuesOf } from '../../shared/next/app-values.js'
import { readsStorage, type State } from './state.js'
import { sharedAt } from './trail.js'

const MAY_USE_REDUX = /redux|use\w*(Selector|Dispatch)/

type CallSite = Located & { node: Call }

/** The keys of the whole state that the selector of a `useSelector` reads. Undefined stands for any. */
function keysSelectedBy(project: Project, { file, node }: CallSite): (string | undefined)[] {
  const values = valuesOf(project)
  // `createSelector(selectBasket, …)` reads what its inputs do.
  const keysOf = (selector: Value): (string | undefined)[] =>
    selector.library && isCall(selector.node)
      ? selector.node.arguments.flatMap((input) => values.of(beside(selector, input))).flatMap(keysOf)
      : readsOfParameter(values, selector, 0, { stopsAt: ({ taken }) => taken.length > 0 }).map(({ taken }) => taken[0])
  return node.arguments.slice(0, 1).flatMap((selector) => values.of({ file, node: selector }).flatMap(keysOf))
}

/** One for each slice of Redux Toolkit. A store with no slices counts as one piece of state. */
export function reduxStatesOf(project: Project): State[] {
  if (!project.dependencies.has('react-redux')) return []
  const values = valuesOf(project)
  const calls = project
    .sourceFilesMatching(MAY_USE_REDUX)
    .flatMap((path) => project.source(path) ?? [])
    .flatMap((file) => file.nodes('CallExpression').map((node): CallSite => ({ file, node })))
  const callsOf = (name: RegExp): CallSite[] =>
    calls.filter(({ file, node }) => name.test(exportIdOf(file, node.callee)))
  const hooks = (name: string): CallSite[] =>
    calls.filter(
      (call) =>
        isHookCall(call.node) &&
        values
          .of(beside(call, call.node.callee))
          .some((hook) => isFrom(hook, 'react-redux', name, `${name}.withTypes()`)),
    )
  const [store] = callsOf(/^(redux|@reduxjs\/toolkit)#(configureStore|(legacy_)?createStore)$/)
  const isPersisted = callsOf(/^redux-persist#/).length > 0
  if (!store || isPersisted) return []
  const slices = callsOf(/^@reduxjs\/toolkit#createSlice$/)
  const selections = hooks('useSelector')
  if (slices.length === 0) {
    const setters = hooks('useDispatch').map((call) => sharedAt(call))
    return readsStorage(project, store) ? [] : [{ ...store, values: selections.map((call) => sharedAt(call)), setters }]
  }
  const options = store.node.arguments.flatMap((argument) => values.of(beside(store, argument)))
  if (
    values
      .members(options, 'preloadedState')
      .some((state) => !state.isMissing && readsStorage(project, state.site ?? state))
  )
    return []
  const selected = selections.map((call) => ({ call, keys: keysSelectedBy(project, call) }))
  return slices.flatMap((slice): State[] => {
    const initial = values.members(values.of(slice, slice.node.arguments[0]), 'initialState')
    if (initial.some((state) => readsStorage(project, state.site ?? state))) return []
    // A slice that takes the answer of a request is loaded, not only written.
    if (nodesWithKey(slice.file, /^fulfilled$/).some((node) => contains(slice.node, node))) return []
    const reads = readsOf(values, slice)
    // `configureStore({ reducer: { basket: slice.reducer } })` gives the slice its key.
    const keys = reads.flatMap(({ taken, within }) => (taken[0] === 'reducer' ? within.slice(1) : []))
    const isRoot = keys.every((key) => key === 'reducer')
    const readers = selected.filter(
      (item) => isRoot || item.keys.some((key) => key === undefined || keys.includes(key)),
    )
    const actions = reads.filter(({ taken, end }) => taken[0] === 'actions' && end === 'called')
    return [{ ...slice, values: readers.map(({ call }) => sharedAt(call)), setters: actions.map((at) => sharedAt(at)) }]
  })
}
