// Which code reads a piece of state, and which writes it.
import { dataOf, UNKNOWN, type Data } from '../../../lib/analysis/constants.js'
import type { Located } from '../../../lib/analysis/modules.js'
import type { Read, Step } from '../../../lib/analysis/read.js'
import { beside } from '../../../lib/analysis/value.js'
import type { Project } from '../../../lib/project/model.js'
import { canCallHooks, isHookCall } from '../../../lib/source/hooks.js'
import * as tree from '../../../lib/source/tree.js'
import { readsStorage, type State } from './state.js'
import { isShared, sharedAt, Trail } from './trail.js'

/** The expressions whose value is made from a part of them: `items.length > 0`, `items.reduce(…)`. */
const DERIVING = /^((Optional)?(Call|Member)|Binary|Unary|Conditional|Logical)Expression$|^TemplateLiteral$/

/** Where components get the state, or something that is computed from it. */
export function readersOf(project: Project, state: State): Located[] {
  const trail = new Trail(project, state.bridge, false)
  for (const step of state.values) trail.flow.from(step)
  const readers: Located[] = []
  for (const read of trail.ends()) {
    // `if (!context) throw …` does not look at the state in it.
    if (read.within.length > 0 && read.end !== 'given') continue
    const outer = tree.isCall(read.site?.node) ? read.site.node : tree.parentOf(tree.withWrappers(read.node))!
    if (DERIVING.test(outer.type))
      trail.flow.from({ ...beside(read, outer), taken: read.taken.slice(0, 1), within: [] })
    if (isShared(read) && read.end !== 'unknown') readers.push(read)
  }
  return readers
}

interface Writers {
  /** Where a function that writes it becomes an event handler, or goes to a component that can make it one. */
  handlers: Located[]
  /** Where it is written with no action of the visitor, as in an effect. */
  loaders: Located[]
}

/** The hooks of packages that call what they are given when the visitor acts. Any other calls it on load. */
const ACTION_HOOK = /Mutation|Form|Hotkey|Dropzone/

/** Follows each function that writes the state to its callers, until one is a handler or runs on load. */
function followWrites(project: Project, state: State, setterUses: Read[]): Writers {
  const trail = new Trail(project, state.bridge)
  const writers: Writers = { handlers: [], loaders: [] }
  function writesAt(step: Step): void {
    const fn = tree.enclosingFunction(step.node)
    if (!fn || tree.keyName(fn) === 'componentDidMount') writers.loaders.push(step)
    else if (!canCallHooks(step.file, fn))
      trail.flow.fromFunction({ ...beside(step, fn), taken: step.taken.slice(0, 1) })
  }
  function follow(read: Read): void {
    const { site, receiver } = read
    if (read.end === 'called' && read.within.length === 0) writesAt(read)
    if (!site) return
    if (tree.isCall(site.node) && !isHookCall(site.node)) {
      // `.then(save)` calls it for the code around it, and `debounce(save)` gives another function that writes.
      writesAt({ ...read, node: site.node })
      trail.flow.from({ ...site, taken: read.taken.slice(0, 1), within: [] })
    } else if (tree.isCall(site.node) ? !ACTION_HOOK.test(receiver!.library?.name ?? '') : read.within[1] === 'ref')
      writers.loaders.push(read)
    // An optimistic update, and its rollback, only foretell what the next load gets from the server.
    else if (isShared(read) && !read.within.some((key) => key === 'onMutate' || key === 'onError'))
      writers.handlers.push(read)
  }
  for (const change of state.changes ?? []) writesAt(sharedAt(change))
  setterUses.forEach(follow)
  for (const read of trail.ends()) follow(read)
  return writers
}

const hasUnknown = (data: Data): boolean =>
  data === UNKNOWN || (typeof data === 'object' && data !== null && Object.values(data).some(hasUnknown))

/** The handlers that write the state, and the code that restores it on load. An effect that only resets it restores nothing. */
export function writersOf(project: Project, state: State): Writers {
  const trail = new Trail(project, state.bridge)
  for (const step of state.setters) trail.flow.from(step)
  const callAt = ({ end, node }: Read): tree.Call | undefined => (end === 'called' ? tree.callOf(node) : undefined)
  const uses = [...trail.ends()].filter((read) => {
    const call = callAt(read)
    return !call || !state.isSetBy || state.isSetBy({ file: read.file, node: call })
  })
  const { handlers } = followWrites(project, state, uses)
  if (handlers.length === 0) return { handlers, loaders: [] }
  const mayLoad = (read: Read): boolean =>
    (callAt(read)?.arguments.some((node) => hasUnknown(dataOf(trail.values, { file: read.file, node }))) ?? true) ||
    readsStorage(project, { file: read.file, node: tree.enclosingFunction(read.node) ?? read.node })
  // A flag has only constants to be restored with.
  return { handlers, loaders: followWrites(project, state, state.isFlag?.() ? uses : uses.filter(mayLoad)).loaders }
}
