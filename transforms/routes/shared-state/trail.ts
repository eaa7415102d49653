// Follows state, or a function that sets it, from where it is kept to the components that use it.
import type * as t from '@babel/types'
import { definitionOf } from '../../../lib/analysis/definitions.js'
import type { Located } from '../../../lib/analysis/modules.js'
import { RESULT, type Read, type Step } from '../../../lib/analysis/read.js'
import { Flow } from '../../../lib/analysis/reads.js'
import { usesOfValue } from '../../../lib/analysis/uses.js'
import { beside, isFrom, type Value } from '../../../lib/analysis/value.js'
import type { Values } from '../../../lib/analysis/values.js'
import type { Project } from '../../../lib/project/model.js'
import { functionName, isHookName } from '../../../lib/source/hooks.js'
import { isImported } from '../../../lib/source/imported.js'
import { renderedChildren } from '../../../lib/source/jsx.js'
import { isCall, keyName, parentOf, withWrappers } from '../../../lib/source/tree.js'
import { valuesOf } from '../../shared/next/app-values.js'

/** The first of `taken`, once a trail has left the component that has the state. Two calls of one hook share nothing. */
const SHARED = '(shared)'

export const isShared = ({ taken }: Step): boolean => taken[0] === SHARED

/** A step from which any component may get the value, found at `within`. */
export const sharedAt = (at: Located, ...within: string[]): Step => ({
  ...beside(at, at.node),
  taken: [SHARED],
  within,
})

/** Gives the steps at which a store hands out what was put into it, if the trail ended at that store. */
export type Bridge = (read: Read) => Step[]

/** The call that is given the expression as its first argument. */
export function callGiven(node: t.Node): t.CallExpression | t.OptionalCallExpression | undefined {
  const call = parentOf(withWrappers(node))
  return isCall(call) && call.arguments[0] === withWrappers(node) ? call : undefined
}

/** Where a use of a context gives its value: `useContext(Basket)`, `<Basket.Consumer>`, or `this.context` in a class. */
function takeFromContext({ file, node }: Located, within: readonly string[], flow: Flow): void {
  const [call, parent] = [callGiven(node), parentOf(node)!]
  if (call && isImported(file, call.callee, 'react', 'useContext', 'use'))
    flow.from(sharedAt({ file, node: call }, ...within))
  else if (parent.type === 'JSXMemberExpression' && parent.property.name === 'Consumer') {
    const element = parentOf(parentOf(parent)!) as t.JSXElement
    for (const child of renderedChildren(element).flatMap((item) => flow.values.of({ file, node: item })))
      flow.enter(child, { taken: [SHARED], within: ['0', ...within] })
  } else if (keyName(parent.type === 'AssignmentExpression' ? parent.left : parent) === 'contextType')
    for (const self of file.nodes('ThisExpression')) flow.from(sharedAt({ file, node: self }, 'context', ...within))
}

/** Goes on from `<Basket.Provider value={…}>` or `<Basket value={…}>`. False if the trail ended elsewhere. */
function passContext(project: Project, { site, receiver, within }: Read, flow: Flow): boolean {
  if (site?.node.type !== 'JSXOpeningElement' || within[1] !== 'value') return false
  if (!isFrom(receiver!, 'react', 'createContext()', 'createContext().Provider')) return false
  const tag = definitionOf(project, beside(site, site.node.name))
  const declaration = tag.file.bindingOf(tag.node)?.declaration
  // `Basket.Provider`, or `const { Provider } = Basket`.
  const owner =
    'object' in tag.node ? tag.node.object : declaration?.type === 'VariableDeclarator' ? declaration.init! : tag.node
  for (const use of usesOfValue(project, definitionOf(project, beside(tag, owner))).found)
    takeFromContext(use, within.slice(2), flow)
  return true
}

/** From `useStore((state) => state.items)` and the like to the result of that call. */
function throughSelector({ site, within, taken }: Read): Step[] {
  if (!isCall(site?.node) || within[1] !== RESULT) return []
  return [{ ...site, taken, within: within.slice(2) }]
}

const isDependency = ({ receiver, within }: Read): boolean =>
  receiver?.library?.source === 'react' &&
  /^use(Memo|Callback|\w*Effect)$/.test(receiver.library.name) &&
  within[0] === '1'

export class Trail {
  readonly values: Values
  readonly flow: Flow
  #done = 0

  constructor(
    private readonly project: Project,
    private readonly bridge: Bridge = () => [],
    entersHooks = true,
  ) {
    this.values = valuesOf(project)
    // To give it to a component or a function is the caller's use of it, whoever else uses that code.
    const enters = (receiver: Value, step: Step): boolean =>
      !isShared(step) || (entersHooks && isHookName(functionName(receiver.node)))
    this.flow = new Flow(this.values, { enters })
  }

  /** The ends of the trail, each once. More may come while the caller follows one further with `flow`. */
  *ends(): Generator<Read> {
    while (this.#done < this.flow.reads.length) {
      const read = this.flow.reads[this.#done++]!
      if (isDependency(read) || this.#enterPages(read) || passContext(this.project, read, this.flow)) continue
      const stored = this.bridge(read)
      const next = stored.length > 0 ? stored : throughSelector(read)
      for (const step of next) this.flow.from(step)
      if (next.length === 0) yield read
    }
  }

  /** From `<Component basket={…} />` in `_app` to the props of each page. */
  #enterPages({ site, receiver, within }: Read): boolean {
    const { appFile, routes } = this.project
    if (site?.file.path !== appFile || site?.node.type !== 'JSXOpeningElement') return false
    if (!receiver?.isUnknown || !/(^|\.)Component$/.test(receiver.path ?? '')) return false
    for (const { file } of routes.filter(({ router, kind }) => router === 'pages' && kind === 'page'))
      for (const page of this.values.ofExport(file, 'default')) this.flow.enter(page, { taken: [SHARED], within })
    return true
  }
}
