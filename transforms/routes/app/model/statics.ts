import type * as t from '@babel/types'
import { definitionOf, importedValue } from '../../../../lib/analysis/definitions.js'
import { exportedValue } from '../../../../lib/analysis/exports.js'
import type { Located } from '../../../../lib/analysis/modules.js'
import type { Project } from '../../../../lib/project/model.js'
import { placeOf } from '../../../../lib/project/place.js'
import type { Binding } from '../../../../lib/source/bindings.js'
import { originOf } from '../../../../lib/source/imported.js'
import { isClass } from '../../../../lib/source/module-exports.js'
import type { SourceFile } from '../../../../lib/source/source-file.js'
import {
  closest,
  contains,
  isCall,
  isFunction,
  isMember,
  isWritten,
  keyName,
  memberOn,
  parentOf,
  propertyValue,
  unwrap,
  withWrappers,
  type Call,
} from '../../../../lib/source/tree.js'
import { resultsOf, type Value } from '../../../shared/next/definitions.js'
import { Obstacle } from '../../../shared/next/obstacle.js'

export interface Static extends Value {
  /** The statement, class member or property that sets it. */
  site?: t.Node
}

/** Wrappers of packages whose result is known to have none of the statics of what they wrap. */
const DROPS_STATICS = /^(react (memo|forwardRef|lazy)|next\/dynamic default|\S*(next\/|compat-)router withRouter)$/
const COPIES_STATICS = /^(hoist-non-react-statics default)$/

function originName(file: SourceFile, { callee }: Call): string {
  const origin = originOf(file, callee)
  return origin ? `${origin.source} ${origin.name}` : ''
}

const isObjectAssign = (file: SourceFile, { callee }: Call): boolean =>
  isMember(callee) && file.isGlobal(callee.object, 'Object') && keyName(callee) === 'assign'

const copies = (file: SourceFile, call: Call): boolean =>
  isObjectAssign(file, call) || COPIES_STATICS.test(originName(file, call))

/** Follows a component through variables, imports, classes and higher-order components to one of its statics. */
class StaticSearch {
  #steps = 0

  constructor(
    private readonly project: Project,
    private readonly name: string,
  ) {}

  on(value: Value): Static | undefined {
    const { file } = value
    const node = unwrap(value.node)
    const at = (inner: t.Node): Value => ({ ...value, node: inner })
    if (this.#steps++ > 200) this.#giveUp(value, 'is defined in a circle')
    const binding = file.bindingOf('id' in node && node.id ? node.id : node)
    const assigned = binding && this.#assigned(value, binding)
    if (assigned) return assigned
    if (isCall(node)) return this.#onResult(value, node)
    if (isFunction(node)) return undefined
    if (isClass(node)) {
      const site = node.body.body.findLast(
        (member) => 'static' in member && member.static && keyName(member) === this.name,
      )
      if (!site) return node.superClass ? this.on(at(node.superClass)) : undefined
      if (site.type === 'ClassMethod' && site.kind === 'get') this.#giveUp(at(site), 'is a getter')
      return { ...at(site.type === 'ClassProperty' ? (site.value ?? site) : site), site }
    }
    if (node.type === 'ObjectExpression') {
      for (const site of node.properties.toReversed()) {
        const found = site.type === 'SpreadElement' ? this.on(at(site.argument)) : undefined
        if (found) return found
        if (keyName(site) === this.name) return { ...at(propertyValue(node, this.name)!), site }
      }
      return undefined
    }
    const origin = originOf(file, node)
    if (origin && !this.project.resolve(file.path, origin.source)) return undefined
    const next =
      (binding && value.args?.get(binding)) ??
      importedValue(this.project, at(node)) ??
      (binding && this.#declared(value, binding))
    return next ? this.on(next) : this.#giveUp(value, 'cannot be read from this component')
  }

  #declared(value: Value, { declaration, identifier, kind, references }: Binding): Value | undefined {
    if (references.some(isWritten)) return undefined
    if (kind === 'function' || kind === 'class') return { ...value, node: declaration }
    const isPlain = declaration.type === 'VariableDeclarator' && declaration.id === identifier
    return isPlain && declaration.init ? { ...value, node: declaration.init } : undefined
  }

  /** The last `Page.name = value` or `Object.assign(Page, ...)`. */
  #assigned(value: Value, binding: Binding): Static | undefined {
    const { file } = value
    for (const reference of binding.references.toReversed()) {
      const member = memberOn(reference)
      const parent = parentOf(withWrappers(member ?? reference))!
      const isTarget = isCall(parent) && !member && unwrap(parent.arguments[0] ?? parent) === reference
      let found: Static | undefined
      if (member && isWritten(member) && (keyName(member) ?? this.name) === this.name) {
        if (parent.type !== 'AssignmentExpression' || !keyName(member))
          this.#giveUp({ file, node: member }, 'is computed')
        found = { ...value, node: parent.right, site: parentOf(parent) }
      } else if (isTarget && copies(file, parent)) found = this.#inSources(value, parent.arguments.slice(1))
      else if (isTarget && parentOf(parent)?.type === 'ExpressionStatement' && this.#mentionsName(file, parent)) {
        this.#giveUp({ file, node: parent }, 'may be set by this call')
      }
      if (!found) continue
      const block = closest(reference, (node) =>
        /^(Program|BlockStatement)$|^(If|For.*)Statement$|^(Conditional|Logical)Expression$/.test(node.type),
      )!
      const always = block === binding.scope || parentOf(block) === binding.scope
      if (!always || block.type === 'IfStatement') this.#giveUp({ file, node: reference }, 'is set only sometimes')
      return this.#forwarded(found)
    }
    return undefined
  }

  /** `Wrapped.getLayout = Page.getLayout` has the value that `Page` has. */
  #forwarded(found: Static): Static | undefined {
    const node = unwrap(found.node)
    if (!isMember(node) || keyName(node) !== this.name || originOf(found.file, node)) return found
    const inner = this.on({ ...found, node: node.object })
    return inner && { ...inner, site: found.file === inner.file ? undefined : found.site }
  }

  #inSources(value: Value, sources: t.Node[]): Static | undefined {
    return sources.toReversed().flatMap((node) => this.on({ ...value, node }) ?? [])[0]
  }

  #mentionsName(file: SourceFile, call: Call): boolean {
    const definition = definitionOf(this.project, { file, node: call.callee })
    const text = file.textOf(call) + definition.file.textOf(definition.node)
    return new RegExp(`[.'"]${this.name.replace(/\W/g, '\\$&')}(?!\\w)`).test(text)
  }

  #onResult(value: Value, call: Call): Static | undefined {
    const { file } = value
    if (copies(file, call)) return this.#inSources(value, call.arguments)
    const origin = originName(file, call)
    // It is the one static that `withRouter` hands on.
    if (this.name === 'getInitialProps' && origin.endsWith('withRouter')) return this.#inSources(value, call.arguments)
    if (DROPS_STATICS.test(origin)) return undefined
    const [result, ...others] = resultsOf(this.project, value, call) ?? []
    if (result && others.length === 0) {
      const found = this.on(result)
      return (
        found && { ...found, site: found.file === result.file && !contains(call, found.node) ? undefined : found.site }
      )
    }
    const callee = unwrap(call.callee)
    const mayHaveIt = call.arguments.some((node) => !/Literal$/.test(node.type) && this.on({ ...value, node }))
    if (mayHaveIt || this.#mentionsName(file, isCall(callee) ? callee : call)) {
      this.#giveUp(
        { file, node: call },
        `may be kept or dropped by \`${file.textOf(isCall(callee) ? callee.callee : callee)}\``,
      )
    }
    return undefined
  }

  #giveUp({ file, node }: Located, reason: string): never {
    throw new Obstacle('page-static', placeOf(file, node), `\`${this.name}\`, which \`_app\` reads, ${reason}.`)
  }
}

export const staticOn = (project: Project, component: Value, name: string): Static | undefined =>
  new StaticSearch(project, name).on(component)

/** A static of the component that a page exports. Throws an `Obstacle` if it cannot be told. */
export function staticOf(project: Project, page: string, name: string): Static | undefined {
  const component = exportedValue(project, page, 'default')
  if (component) return staticOn(project, component, name)
  throw new Obstacle(
    'page-static',
    { file: page, line: 1 },
    `\`${name}\`, which \`_app\` reads, cannot be read from this page.`,
  )
}
