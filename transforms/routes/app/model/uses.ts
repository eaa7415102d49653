import type * as t from '@babel/types'
import { placeOf } from '../../../../lib/project/place.js'
import { exportIdOf, isImported } from '../../../../lib/source/imported.js'
import type { SourceFile } from '../../../../lib/source/source-file.js'
import {
  declaratorOf,
  isCall,
  isWritten,
  keyName,
  memberOn,
  parentOf,
  stringValue,
  withWrappers,
} from '../../../../lib/source/tree.js'
import { Obstacle } from '../../../shared/next/obstacle.js'
import { LIBRARIES } from '../../../shared/libraries/index.js'
import type { PropsHook } from './library-wrappers.js'

type Role = 'props' | 'Component' | 'pageProps'

export interface StaticUse {
  name: string
  /** `Component.name`, `'name' in Component`, or the property of a pattern. */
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
  ) {}

  followPattern(pattern: t.Node, role: Role): void {
    if (pattern.type === 'AssignmentPattern') return this.followPattern(pattern.left, role)
    if (pattern.type === 'RestElement') return this.followPattern(pattern.argument, role)
    if (pattern.type === 'Identifier') {
      return this.file.bindingOf(pattern)?.references.forEach((reference) => this.follow(reference, role))
    }
    if (pattern.type !== 'ObjectPattern' || role === 'Component') this.#refuse(pattern, role)
    for (const property of pattern.properties) {
      if (property.type === 'RestElement') {
        this.followPattern(property, role)
        continue
      }
      const key = keyName(property) ?? this.#refuse(property, role)
      if (role === 'props' && (key === 'Component' || key === 'pageProps')) this.followPattern(property.value, key)
      else if (role === 'props' && key === 'router') this.routerPatterns.push(property.value)
      else this.#readInPattern(key, property.value, role)
    }
  }

  follow(node: t.Node, role: Role): void {
    if (isWritten(node)) this.#refuse(node, role)
    const hook = role === 'props' && this.hooks.find(({ argument }) => argument === withWrappers(node))
    if (hook) return hook.returned && this.followPattern(hook.returned.value, role)
    this.roles.set(node, role)
    const declarator = declaratorOf(node)
    if (role === 'Component' && declarator?.id.type !== 'Identifier') return this.#useComponent(node)
    if (declarator) {
      this.declarators.add(declarator)
      return this.followPattern(declarator.id, role)
    }
    const member = memberOn(node)
    const key = member && keyName(member)
    if (member && key !== undefined) {
      if (role === 'props' && (key === 'Component' || key === 'pageProps')) this.follow(member, key)
      else if (role === 'props' && key === 'router') this.routerReads.push(member)
      else if (isWritten(member)) this.#refuse(member, role)
      else this.#readsOf(role).push({ key, node: member, references: [member] })
    } else if (role === 'pageProps') this.pageProps.push({ key: '*', node, references: [node] })
    else if (this.#isCacheSpread(parentOf(node)!)) this.cacheSpreads.push(parentOf(node)!)
    else this.#refuse(node, role)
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
    } else if (parent.type !== 'JSXClosingElement') this.#refuse(object, 'Component')
  }

  #refuse(node: t.Node, role: Role): never {
    const subject = role === 'props' ? 'its props' : `\`${role}\``
    throw new Obstacle('app-shape', placeOf(this.file, node), `\`_app\` passes on, changes or inspects ${subject}.`)
  }
}
