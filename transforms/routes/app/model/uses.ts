import type * as t from '@babel/types'
import type { Step } from '../../../../lib/analysis/read.js'
import { readsOfParameter, type Flow } from '../../../../lib/analysis/reads.js'
import { valueAt } from '../../../../lib/analysis/value.js'
import type { Project } from '../../../../lib/project/model.js'
import { placeOf } from '../../../../lib/project/place.js'
import { exportIdOf, isImported } from '../../../../lib/source/imported.js'
import type { SourceFile } from '../../../../lib/source/source-file.js'
import {
  contains,
  declaratorOf,
  isCall,
  isMember,
  isWritten,
  keyName,
  memberOn,
  parentOf,
  stringValue,
  withWrappers,
} from '../../../../lib/source/tree.js'
import { FILE_VALUES } from '../../../../lib/analysis/file-values.js'
import { Obstacle } from '../../../shared/next/obstacle.js'
import { LIBRARIES } from '../../../shared/libraries/index.js'
import type { PropsHook } from './library-wrappers.js'
import { staticsReadThrough } from './static-readers.js'

type Role = 'props' | 'Component' | 'pageProps'

/** Which of the three a step has, or reads a key of. */
const roleOf = ({ taken: [prop] }: Step): Role => (prop === 'Component' || prop === 'pageProps' ? prop : 'props')

export interface StaticUse {
  name: string
  /** `Component.name`, `'name' in Component`, `pickLayout(Component)`, or the property of a pattern. */
  node: t.Node
  /** The `Component` in it. */
  object: t.Node
}

export interface PropRead {
  /** '*' where the whole object is used. */
  key: string
  node: t.Node
  /** The expressions that give its value. */
  references: t.Node[]
  /** `key = fallback`, in a pattern. */
  withDefault?: t.AssignmentPattern
}

/** All that `_app` does with its props. */
export class AppUses {
  /** The declarations that only take the props apart. */
  readonly declarators = new Set<t.VariableDeclarator>()
  /** Each `<Component />`. */
  readonly pages: t.JSXElement[] = []
  readonly statics: StaticUse[] = []
  readonly pageProps: PropRead[] = []
  /** Props other than those that Next.js gives. */
  readonly ownProps: PropRead[] = []
  /** Each `{...props}` on a provider that takes only the style cache from them. */
  readonly cacheSpreads: t.Node[] = []
  /** The names given to the `router` prop, and the reads of `props.router`. */
  readonly routerPatterns: t.Node[] = []
  readonly routerReads: t.Node[] = []
  /** Every expression that is `Component` or `pageProps`. */
  readonly roles = new Map<t.Node, Role>()

  constructor(
    private readonly file: SourceFile,
    private readonly hooks: PropsHook[],
    component: t.Node,
    /** The static members of a class, whose `this` is not the component. */
    private readonly pagesOnly: t.Node[],
    /** Without it, `Component` is not followed into a function. */
    private readonly project?: Project,
  ) {
    const stopsAt = (step: Step, flow: Flow): boolean => !this.#leadsOn(step, flow)
    const reads = readsOfParameter(FILE_VALUES, valueAt(file, component), 0, { stopsAt })
    const lost = reads.find(({ end }) => end !== 'stopped')
    if (lost) this.#refuse(lost.node, roleOf(lost))
  }

  /** Records one step on the way of the props. The trail goes on only where they are named or taken apart. */
  #leadsOn(step: Step, flow: Flow): boolean {
    const { node, taken, within } = step
    const role = roleOf(step)
    if (node.type === 'ThisExpression') return !!memberOn(node) && !this.pagesOnly.some((part) => contains(part, node))
    if (within.length > 0 || parentOf(node)!.type === 'ArrayPattern') this.#refuse(node, role)
    const key = taken[role === 'props' ? 0 : 1]
    if (key !== undefined) {
      this.#readKey(key, node, role)
      return false
    }
    const name = node.type === 'ObjectProperty' ? node.value : node
    const write = isMember(node) && isWritten(node) ? node : this.file.bindingOf(name)?.references.find(isWritten)
    if (write) this.#refuse(write, role)
    if (node.type === 'ObjectProperty') return true

    const hook = role === 'props' && this.hooks.find(({ argument }) => argument === withWrappers(node))
    if (hook) {
      if (hook.returned) flow.bind({ ...step, node: hook.returned.value })
      return false
    }
    this.roles.set(node, role)
    const declarator = declaratorOf(node)
    if (declarator && (role !== 'Component' || declarator.id.type === 'Identifier')) {
      this.declarators.add(declarator)
      return true
    }
    const member = memberOn(node)
    if (role === 'Component') this.#useComponent(node)
    else if (member && keyName(member) !== undefined) return true
    else if (role === 'pageProps') this.pageProps.push({ key: '*', node, references: [node] })
    else if (this.#isCacheSpread(parentOf(node)!)) this.cacheSpreads.push(parentOf(node)!)
    else this.#refuse(node, role)
    return false
  }

  /** `node` is `props.key`, `pageProps.key`, or the property of a pattern that takes the key. */
  #readKey(key: string, node: t.Node, role: Role): void {
    const target = node.type === 'ObjectProperty' ? node.value : undefined
    if (role === 'Component' || (!target && isWritten(node))) this.#refuse(node, role)
    if (role === 'props' && key === 'router') (target ? this.routerPatterns : this.routerReads).push(target ?? node)
    else if (target) this.#readInPattern(key, target, role)
    else this.#readsOf(role).push({ key, node, references: [node] })
  }

  #isCacheSpread(node: t.Node): boolean {
    const tag = parentOf(node)
    if (node.type !== 'JSXSpreadAttribute' || tag?.type !== 'JSXOpeningElement') return false
    return LIBRARIES.some(({ cacheProvider }) => cacheProvider?.test(exportIdOf(this.file, tag.name)))
  }

  #readsOf(role: Role): PropRead[] {
    return role === 'props' ? this.ownProps : this.pageProps
  }

  #readInPattern(key: string, target: t.Node, role: Role): void {
    if (target.type === 'AssignmentPattern') {
      this.#readsOf(role).push({ key, node: target, references: [], withDefault: target })
      return
    }
    const references = this.file.bindingOf(target)?.references
    if (!references || references.some(isWritten)) this.#refuse(target, role)
    if (references.length > 0) this.#readsOf(role).push({ key, node: target, references })
  }

  #useComponent(object: t.Node): void {
    const parent = parentOf(withWrappers(object))!
    const member = memberOn(object) ?? (parent.type === 'JSXMemberExpression' ? parent : undefined)
    const add = (name: string | undefined, node: t.Node): void => {
      // These belong to every function, so no page sets them.
      if (name === undefined || /^(name|displayName|prototype|call|apply)$/.test(name)) this.#refuse(node, 'Component')
      this.statics.push({ name, node, object })
    }
    if (parent.type === 'JSXOpeningElement') this.pages.push(parentOf(parent) as t.JSXElement)
    else if (member?.type === 'JSXMemberExpression') add(member.property.name, member)
    else if (member && !isWritten(member)) add(keyName(member), member)
    else if (parent.type === 'BinaryExpression' && parent.operator === 'in') add(stringValue(parent.left), parent)
    else if (parent.type === 'VariableDeclarator' && parent.id.type === 'ObjectPattern') {
      for (const property of parent.id.properties) add(keyName(property), property)
    } else if (isCall(parent) && isImported(this.file, parent.callee, 'react', 'createElement')) {
      throw new Obstacle('app-shape', placeOf(this.file, parent), '`_app` renders the page without JSX.')
    } else if (isCall(parent) && this.project) {
      const names = staticsReadThrough(this.project, this.file, object)
      const message = `\`_app\` gives \`Component\` to \`${this.file.textOf(parent.callee)}\`, which may do more than read a static of it.`
      if (!names) throw new Obstacle('app-shape', placeOf(this.file, parent), message)
      for (const name of names) add(name, parent)
    } else if (parent.type !== 'JSXClosingElement') this.#refuse(object, 'Component')
  }

  #refuse(node: t.Node, role: Role): never {
    const subject = role === 'props' ? 'its props' : `\`${role}\``
    throw new Obstacle('app-shape', placeOf(this.file, node), `\`_app\` passes on, changes or inspects ${subject}.`)
  }
}
