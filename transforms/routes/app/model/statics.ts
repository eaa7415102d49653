// What a page's component has as a static, as in `Page.getLayout = …`.
import type * as t from '@babel/types'
import { isObjectCall } from '../../../../lib/analysis/changes.js'
import { definitionOf } from '../../../../lib/analysis/definitions.js'
import { exportedValue } from '../../../../lib/analysis/exports.js'
import type { Located } from '../../../../lib/analysis/modules.js'
import { beside, isFrom, isWrittenOut, missingAt, valueAt, type Value } from '../../../../lib/analysis/value.js'
import { Values } from '../../../../lib/analysis/values.js'
import type { Project } from '../../../../lib/project/model.js'
import { isMarkdownPath } from '../../../../lib/project/paths.js'
import { placeOf } from '../../../../lib/project/place.js'
import { isImported, originOf, requiredSource } from '../../../../lib/source/imported.js'
import { SourceFile } from '../../../../lib/source/source-file.js'
import {
  callOf,
  contains,
  enclosingFunction,
  isCall,
  isFunction,
  isMember,
  keyName,
  parentOf,
  unwrap,
  withWrappers,
  type Call,
} from '../../../../lib/source/tree.js'
import { valuesOf } from '../../../shared/next/app-values.js'
import { Obstacle } from '../../../shared/next/obstacle.js'
import { mentionsKey } from './mentions.js'
import { isWithRouter } from './props.js'

/** The code of a static, as it is written. */
export interface Static extends Omit<Value, 'site'> {
  /** The statement, class member or property that sets it, if that is for this component alone. */
  site?: t.Node
}

/** Wrappers of packages whose result is known to have none of the statics of what they wrap. */
const dropsStatics = (callee: Value): boolean =>
  isFrom(callee, 'react', 'memo', 'forwardRef', 'lazy') ||
  isFrom(callee, 'next/dynamic', 'default') ||
  isWithRouter(callee)

const hoistsStatics = (file: SourceFile, { callee }: Call): boolean =>
  isImported(file, callee, 'hoist-non-react-statics', 'default')

/** `Values` for one static: it knows what wrappers of components do to it, and leaves the static's own code as written. */
class StaticValues extends Values {
  constructor(
    project: Project,
    private readonly name: string,
  ) {
    super(project, valuesOf(project).options)
  }

  override of(at: Value, node: t.Node = at.node): Value[] {
    const here = beside(at, unwrap(node))
    if (!isWrittenOut(at) && node === at.node) return [at]
    if (this.#isCodeOfStatic(here)) return [beside(at, node)]
    const found = (isCall(here.node) && this.#resultOfWrapper(here, here.node)) || super.of(at, node)
    const references: t.Node[] = at.file.bindingOf(here.node)?.references ?? []
    return references.reduce((owners, reference) => this.#afterCall(owners, beside(at, reference)), found)
  }

  giveUp({ file, node }: Located, reason: string): never {
    throw new Obstacle('page-static', placeOf(file, node), `\`${this.name}\`, which \`_app\` reads, ${reason}.`)
  }

  /** Each value that the static can have. Undefined stands for none, as on a component of a package. */
  staticsOn(owners: Value[]): (Value | undefined)[] {
    return this.members(owners, this.name).map((value) => (isWrittenOut(value) || value.isUnknown ? value : undefined))
  }

  /** The `code` of `Page.name = code` or `{ name: code }`. `Wrapped.name = Page.name` only hands on what `Page` has. */
  #isCodeOfStatic(value: Value): boolean {
    const { file, node } = value
    const outer = withWrappers(node)
    const parent = parentOf(outer)
    const isAssigned = parent?.type === 'AssignmentExpression' && parent.right === outer
    const target = isAssigned ? unwrap(parent.left) : parent && 'value' in parent && parent.value === outer && parent
    if (!target || keyName(target) !== this.name) return false
    if (!isMember(node) || keyName(node) !== this.name || originOf(file, node)) return true
    return this.of(value, node.object).some(({ library, global }) => library ?? global)
  }

  /** The component after a call that is given it first: `hoistStatics(Wrapped, Page)` or `addLayout(Page)`. */
  #afterCall(owners: Value[], component: Value): Value[] {
    const { file, node } = component
    const call = parentOf(withWrappers(node))
    if (!isCall(call) || call.arguments[0] !== withWrappers(node) || isObjectCall(file, call, 'assign')) return owners
    if (hoistsStatics(file, call) && call.arguments[1]) {
      const sources = this.of(component, call.arguments[1])
      if (!this.staticsOn(sources).some(Boolean)) return owners
      const later = owners.flatMap(({ changes = [] }) =>
        changes.filter((change) => change.file === file && change.node.start! > call.end!),
      )
      return sources.map((source) => ({ ...source, changes: [...(source.changes ?? []), ...later] }))
    }
    if (parentOf(call)?.type === 'ExpressionStatement' && this.#mentionsName(file, call))
      this.giveUp({ file, node: call }, 'may be set by this call')
    return owners
  }

  /** Undefined for a call that `Values` can follow. A missing value stands for a new component with no statics. */
  #resultOfWrapper(at: Value, call: Call): Value[] | undefined {
    const { file } = at
    const [first] = call.arguments
    if (callOf(call) || isObjectCall(file, call, 'assign', 'freeze') || requiredSource(file, call)) return undefined
    if (first && hoistsStatics(file, call)) return this.#afterCall(this.of(at, first), beside(at, first))
    const callees = this.of(at, call.callee)
    // It is the one static that `withRouter` hands on.
    if (first && this.name === 'getInitialProps' && callees.every(isWithRouter)) return this.of(at, first)
    if (callees.every(dropsStatics)) return [missingAt(at)]
    if (callees.every((callee) => isWrittenOut(callee) && isFunction(callee.node))) return undefined

    const isData = ({ node }: Value): boolean => /Literal$|^ArrayExpression$/.test(node.type)
    const given = call.arguments.flatMap((node) => this.of(at, node)).filter((value) => !isData(value))
    const callee = unwrap(call.callee)
    const named = isCall(callee) ? callee : call
    if (this.staticsOn(given).some(Boolean) || this.#mentionsName(file, named))
      this.giveUp(at, `may be kept or dropped by \`${file.textOf(named.callee)}\``)
    return [missingAt(at)]
  }

  #mentionsName(file: SourceFile, call: Call): boolean {
    const definition = definitionOf(this.modules, { file, node: call.callee })
    return [{ file, node: call }, definition].some((code) => mentionsKey(code, this.name))
  }
}

/** A static of a component, through variables, imports, classes and wrappers. Throws an `Obstacle` if it cannot be told. */
export function staticOn(project: Project, { file, node }: Located, name: string): Static | undefined {
  const values = new StaticValues(project, name)
  // Statics are set through the name of a declaration.
  const named = node.type === 'FunctionDeclaration' || node.type === 'ClassDeclaration' ? (node.id ?? node) : node
  const statics = values.staticsOn(values.of(valueAt(file, named)))
  const unknown = statics.find((value) => value?.isUnknown)
  if (unknown) values.giveUp(unknown, 'cannot be read from this component')
  const found = statics.findLast(Boolean)
  if (!found) return undefined
  const { site } = found
  if (statics.some((other) => other?.node !== found.node)) values.giveUp(site ?? found, 'is set only sometimes')
  // An assignment in a wrapper serves other pages too, and one that hands a static on leaves its source in the file.
  const isOwn = site && !enclosingFunction(site.node) && (site.file !== found.file || contains(site.node, found.node))
  const setter = site?.node.type === 'AssignmentExpression' ? parentOf(site.node) : site?.node
  return { file: found.file, node: found.node, args: found.args, site: isOwn ? setter : undefined }
}

/** A static of the component that a page exports. Throws an `Obstacle` if it cannot be told. */
export function staticOf(project: Project, page: string, name: string): Static | undefined {
  // MDX makes the component itself, so a page cannot set anything on it.
  if (isMarkdownPath(page)) return undefined
  const component = exportedValue(project, page, 'default')
  if (component) return staticOn(project, component, name)
  throw new Obstacle(
    'page-static',
    { file: page, line: 1 },
    `\`${name}\`, which \`_app\` reads, cannot be read from this page.`,
  )
}
