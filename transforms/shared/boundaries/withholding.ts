// Tells whether a wrapper always renders what it is given, or may show something else, as an auth guard does.
import type * as t from '@babel/types'
import type { Located } from '../../../lib/analysis/modules.js'
import { beside, isWrittenOut, type Value } from '../../../lib/analysis/value.js'
import type { Project } from '../../../lib/project/model.js'
import { isImported } from '../../../lib/source/imported.js'
import { isClass } from '../../../lib/source/module-exports.js'
import { isCall, isFunction, isWritten, parentOf, unwrap } from '../../../lib/source/tree.js'
import { componentCode, componentValuesOf, renderOf, type OwnComponent } from './component-code.js'
import { isOnlyErrorBoundary } from './error-boundaries.js'
import { alwaysAssigns, outcomesOf } from '../../../lib/source/outcomes.js'
import { propReads } from './prop-reads.js'

/**
 * `suspends`: it is a Suspense boundary. `unknown`: it is a component whose code cannot be read.
 * `delays`: it may wait until it is ready, whatever the route. To ask about `unknown` is to ask about this too.
 */
export type Doubt = 'suspends' | 'delays' | 'withholds' | 'unknown'

/** The condition or the tag that may keep the children off the page. */
export interface Withholder extends Located {
  doubt: Doubt
}

type Test = (node: t.Node) => boolean

/** `absent`: the expression does not hold the children at all. */
type Verdict = 'shown' | 'absent' | Withholder

const MAX_DEPTH = 200

export class Withholding {
  #open = new Set<t.Node>()
  #depth = 0

  /** A doubt that is not among `doubts` is taken for a wrapper that shows its children. */
  constructor(
    private readonly project: Project,
    private readonly doubts: readonly Doubt[],
    /** So is a wrapper or a condition that passes this test. */
    private readonly isHarmless: (withholder: Withholder) => boolean = () => false,
  ) {}

  /** What may keep the children of this tag from being rendered. */
  byTag(tag: Value): Withholder | undefined {
    for (const code of componentCode(this.project, tag)) {
      if (code === 'shows') continue
      const found = typeof code === 'string' ? this.#doubtAt(tag, code) : this.#byComponent(code)
      // A finding can only point into the app, and not into a workspace package.
      if (found)
        return this.project.has(found.file.path) ? found : { file: tag.file, node: tag.node, doubt: found.doubt }
    }
    return undefined
  }

  /** What may keep an expression, or a function's result, from holding the nodes that pass the test. */
  within(value: Value, isChildren: Test): Withholder | undefined {
    const verdict = this.#verdict(value, isChildren)
    return verdict === 'shown' ? undefined : verdict === 'absent' ? withheldAt(value) : verdict
  }

  #doubtAt({ file, node }: Located, doubt: Doubt): Withholder | undefined {
    const isAsked = this.doubts.includes(doubt === 'delays' ? 'unknown' : doubt)
    return isAsked && !this.isHarmless({ file, node, doubt }) ? { file, node, doubt } : undefined
  }

  #byComponent(component: OwnComponent): Withholder | undefined {
    const render = renderOf(component)
    const { values, holders, isReplaced } = propReads(component, 'children')
    if (!render || isReplaced || this.#open.has(render)) return withheldAt(component)
    const isChildren: Test = (node) => values.includes(node) || holders.includes(node)
    this.#open.add(render)
    // An error boundary shows its children until they have failed.
    const isBoundary = isClass(component.node) && isOnlyErrorBoundary(component.file, component.node, render)
    const verdict = isBoundary
      ? anyOf(
          outcomesOf(render)
            .flatMap(armsOf)
            .map((node) => this.#verdict(beside(component, node), isChildren)),
        )
      : this.#verdict(beside(component, render), isChildren)
    this.#open.delete(render)
    return verdict === 'shown' ? undefined : verdict === 'absent' ? withheldAt(component) : verdict
  }

  #verdict(value: Value, isChildren: Test): Verdict {
    if (this.#depth > MAX_DEPTH) return withheldAt(value)
    this.#depth++
    const verdict = this.#judge(beside(value, unwrap(value.node)), isChildren)
    this.#depth--
    return verdict
  }

  #judge(value: Value, isChildren: Test): Verdict {
    const { node } = value
    const of = (inner: t.Node): Verdict => this.#verdict(beside(value, inner), isChildren)
    const eachOf = (options: t.Node[]): Verdict =>
      allOf(
        options.map((option) => [beside(value, option), of(option)]),
        this.isHarmless,
      )
    if (isChildren(node)) return 'shown'
    if (isFunction(node)) return eachOf(outcomesOf(node))
    if (isCall(node)) return this.#call(value, node, of, isChildren)
    switch (node.type) {
      case 'JSXExpressionContainer':
        return of(node.expression)
      case 'ConditionalExpression':
        return eachOf(armsOf(node))
      case 'LogicalExpression':
        return node.operator !== '&&' && of(node.left) === 'shown' ? 'shown' : eachOf([node.left, node.right])
      case 'JSXFragment':
        return anyOf(node.children.map(of))
      case 'JSXElement':
        return this.#element(value, node, of)
      case 'Identifier':
        return eachOf(possibleValues(value))
      default:
        return 'absent'
    }
  }

  #element(value: Value, element: t.JSXElement, of: (node: t.Node) => Verdict): Verdict {
    const { name, attributes } = element.openingElement
    const given = attributes.flatMap((item) =>
      item.type === 'JSXSpreadAttribute' ? item.argument : item.name.name === 'children' ? (item.value ?? []) : [],
    )
    const inner = anyOf((element.children.length > 0 ? element.children : given).map(of))
    return inner === 'shown' ? (this.byTag(beside(value, name)) ?? 'shown') : inner
  }

  #call(
    value: Value,
    call: t.CallExpression | t.OptionalCallExpression,
    of: (node: t.Node) => Verdict,
    isChildren: Test,
  ): Verdict {
    const { file } = value
    const [first] = call.arguments
    if (first && isImported(file, call.callee, 'react', 'useMemo')) return of(first)
    const [callee, other] = componentValuesOf(this.project).of(value, call.callee)
    if (!callee || other || !isWrittenOut(callee) || !isFunction(callee.node)) return 'absent'
    const param = callee.file.bindingOf(callee.node.params[call.arguments.findIndex((item) => of(item) === 'shown')])
    // A function that is declared inside the component sees the children too.
    return this.#verdict(callee, (node) => isChildren(node) || (!!param && callee.file.bindingOf(node) === param))
  }
}

const withheldAt = ({ file, node }: Located): Withholder => ({ file, node, doubt: 'withholds' })

const armsOf = (outer: t.Node): t.Node[] => {
  const node = unwrap(outer)
  return node.type === 'ConditionalExpression' ? [node.consequent, node.alternate].flatMap(armsOf) : [node]
}

/** For things that are all rendered: one that shows the children is enough. */
const anyOf = (verdicts: Verdict[]): Verdict =>
  verdicts.includes('shown') ? 'shown' : (verdicts.find((verdict) => verdict !== 'absent') ?? 'absent')

/** For things of which one is rendered: each must show the children. */
function allOf(options: [Located, Verdict][], isHarmless: (withholder: Withholder) => boolean): Verdict {
  if (options.every(([, verdict]) => verdict === 'absent')) return 'absent'
  const [place, verdict] =
    options.find(([at, item]) => item !== 'shown' && !(item === 'absent' && isHarmless(withheldAt(at)))) ?? []
  return !place || !verdict ? 'shown' : verdict === 'absent' ? withheldAt(place) : verdict
}

/** What a local variable can hold. Its declaration stands for the `undefined` that it holds until it is assigned. */
function possibleValues({ file, node }: Located): t.Node[] {
  const binding = file.bindingOf(node)
  const declarator = binding?.declaration
  if (declarator?.type !== 'VariableDeclarator' || declarator.id !== binding!.identifier) return []
  const writes = binding!.references.filter(isWritten).map((reference) => parentOf(reference)!)
  const assigned = writes.map((write) => (write.type === 'AssignmentExpression' ? write.right : write))
  if (declarator.init) return [declarator.init, ...assigned]
  return alwaysAssigns(binding!.scope, writes) ? assigned : [declarator, ...assigned]
}
