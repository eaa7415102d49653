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
import { isImported } from '../../../lib/source/imported.js'
import { isCall, parentOf, withWrappers } from '../../../lib/source/tree.js'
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

/** From `<Basket.Provider value={…}>` or `<Basket value={…}>` to each `useContext(Basket)`. */
function throughContext(project: Project, { site, receiver, within }: Read): Step[] {
  if (site?.node.type !== 'JSXOpeningElement' || within[1] !== 'value') return []
  if (!isFrom(receiver!, 'react', 'createContext()', 'createContext().Provider')) return []
  const tag = definitionOf(project, beside(site, site.node.name))
  const owner = 'object' in tag.node ? tag.node.object : tag.node
  return usesOfValue(project, definitionOf(project, beside(tag, owner))).found.flatMap(({ file, node }) => {
    const call = callGiven(node)
    const isRead = call && isImported(file, call.callee, 'react', 'useContext', 'use')
    return isRead ? sharedAt({ file, node: call }, ...within.slice(2)) : []
  })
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
  ) {
    this.values = valuesOf(project)
    // A component that a page gives it to is that page's use of it, whoever else renders the component.
    const enters = (_: Value, step: Step): boolean =>
      !isShared(step) || !parentOf(withWrappers(step.node))!.type.startsWith('JSX')
    this.flow = new Flow(this.values, { enters })
  }

  /** The ends of the trail, each once. More may come while the caller follows one further with `flow`. */
  *ends(): Generator<Read> {
    while (this.#done < this.flow.reads.length) {
      const read = this.flow.reads[this.#done++]!
      if (isDependency(read) || this.#enterPages(read)) continue
      const stored = [...this.bridge(read), ...throughContext(this.project, read)]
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
