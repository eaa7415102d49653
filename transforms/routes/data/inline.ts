// Turns a data function into the top of the page's component, an async `Page`, or a `loadProps` function.
import type * as t from '@babel/types'
import { valueAt } from '../../../lib/analysis/value.js'
import type { Values } from '../../../lib/analysis/values.js'
import { commentsAbove } from '../../../lib/source/statements.js'
import { contains, findAll, isWritten, keyName, parentOf, unwrap } from '../../../lib/source/tree.js'
import { hasTypedRoutes } from '../../shared/next/settings.js'
import { mayPassBareObject } from './bare-objects.js'
import {
  demoteComponent,
  findOwnComponent,
  isInferred,
  propsTypeOf,
  removeWhole,
  replaceComponent,
  type OwnComponent,
} from './component.js'
import { findContextReads, type ContextRead, type ContextReads } from './context-reads.js'
import type { ContextFlow } from './context-uses.js'
import { plainFunction, type PlainFunction } from './declaration.js'
import { loadPropsForMetadata } from './metadata.js'
import type { PageEdit } from './page-edit.js'
import { declaredPropsOf, objectLiteral, propsFit } from './props-type.js'
import {
  asPlain,
  bodyText,
  freePageName,
  componentBody,
  pageFunction,
  renderStatement,
  writeLoadingPage,
} from './render.js'
import {
  declareVariables,
  isTakenIn,
  paramValue,
  replaceReads,
  routePropsOf,
  type Variable,
} from './request-variables.js'
import { resultsOf } from './results.js'
import { canRethrow, findOutcomes, rewriteOutcomes, type Outcome } from './returns.js'
import { inferenceAround } from './type-uses.js'

/** A data function that can do without its context and its result object. */
export interface Inlining extends PlainFunction {
  context: ContextReads
  outcomes: Outcome[]
  /** Each `InferGetStaticPropsType<typeof getStaticProps>` in the page. */
  inferences: t.Node[]
  /** The `Props` of `GetStaticProps<Props>`. */
  propsType?: string
  /** Whether its props must still go through JSON. */
  needsJson: boolean
}

export function planInlining(
  page: PageEdit,
  values: Values,
  name: string,
  flow: ContextFlow,
  isInferredElsewhere: boolean,
): Inlining | undefined {
  const { file, move } = page
  const plain = plainFunction(file, name)
  const context = plain && findContextReads(values, file, plain.fn, move.route.params, flow, page.hasLocale)
  const outcomes = plain && findOutcomes(file, plain.fn)
  if (!plain || !context || !outcomes || !canRethrow(plain.fn)) return undefined
  if (outcomes.some(({ kind }) => /redirect/i.test(kind)) && hasTypedRoutes(page.project)) return undefined
  if (routePropsOf(context.reads.map(({ source }) => source)).some((prop) => isTakenIn(page, plain.fn, context, prop)))
    return undefined
  const typeUses = plain.binding?.references.filter((node) => node !== plain.exported.value) ?? []
  const inferences = typeUses.flatMap((node) => inferenceAround(file, node) ?? [])
  const declared = declaredPropsOf(valueAt(file, plain.fn))
  // With a bare `GetStaticProps`, its props are typed as anything, and the code that uses them may count on that.
  const isLoose = !!(plain.type ?? plain.fn.returnType) && !declared
  const isTypeNeeded = typeUses.length > 0 || isInferredElsewhere || move.metadataReadsProps
  if (inferences.length < typeUses.length || (isLoose && isTypeNeeded)) return undefined
  // `cache` compares arguments by identity, so they must be strings.
  const isString = ({ source, node }: ContextRead): boolean =>
    move.route.params.some(({ name: key, kind }) => key === source.key && kind === 'single') &&
    !/Pattern$/.test(node.type)
  if (move.metadataReadsProps && !context.reads.every(isString)) return undefined
  const needsJson = mayPassBareObject(page, values, resultsOf(values, [valueAt(file, plain.fn)]))
  return { ...plain, context, outcomes, inferences, needsJson, propsType: declared && file.textOf(declared) }
}

/** The props, if they are returned once, as a literal, at the very end. */
function finalProps({ fn, outcomes }: Inlining): { outcome: Outcome; literal: t.ObjectExpression } | undefined {
  const [outcome, ...others] = outcomes.filter(({ kind }) => kind === 'props')
  const literal = objectLiteral(outcome?.value)
  const isLast =
    fn.body.type === 'BlockStatement'
      ? outcome && parentOf(outcome.node) === fn.body.body.at(-1)
      : outcome?.node === fn.body
  return outcome && literal && isLast && others.length === 0 ? { outcome, literal } : undefined
}

/** Whether the data function and the component can be one function, with every name and every type meaning what it did. */
function canMerge(
  page: PageEdit,
  plan: Inlining,
  ownComponent: OwnComponent,
  props: t.ObjectExpression,
  variables: Variable[],
): boolean {
  const { file } = page
  const { fn, context } = plan
  const keys = props.properties.map((property) => keyName(property) ?? '...')
  if (
    ownComponent.keys?.toSorted().join() !== keys.toSorted().join() ||
    plan.inferences.some((type) => !contains(ownComponent.statement, type))
  )
    return false
  if (
    file.isTypeScript &&
    ownComponent.pattern &&
    (plan.type || plan.fn.returnType || !isInferred(file, propsTypeOf(ownComponent.fn)))
  )
    return false
  const own = file.bindings.filter((binding) => binding.scope === fn && !context.droppedVariables.includes(binding))
  const declared = [
    ...own.map(({ name }) => name),
    ...variables.flatMap(({ names }) => names),
    ...routePropsOf(variables.map(({ source }) => source)),
  ]
  const passed = props.properties.filter((item) => isPassedAsIs(page, item)).map(keyName)
  const componentNames = file.bindings
    .filter(({ scope, name }) => scope === ownComponent.fn && !passed.includes(name))
    .map(({ name }) => name)
  return (
    !declared.some((name) => !passed.includes(name) && file.isNameTaken(name, ownComponent.fn)) &&
    !componentNames.some((name) => isTakenIn(page, fn, context, name)) &&
    !file.bindings.some(
      ({ scope, kind, references }) => scope === ownComponent.fn && kind === 'param' && references.some(isWritten),
    )
  )
}

/** The `books` of `props: { books }`, which needs no new variable. */
const isPassedAsIs = ({ edits }: PageEdit, property: t.Node): boolean => edits.textOf(property) === keyName(property)

/** The body up to its last `return`, and the comments that the `return` had. */
function codeBeforeReturn(page: PageEdit, { fn }: Inlining, outcome: Outcome, props: t.ObjectExpression): string[] {
  const { file } = page
  const values = props.properties.map((item) => (item.type === 'ObjectProperty' ? item.value : item))
  const last = fn.body.type === 'BlockStatement' ? parentOf(outcome.node)! : fn.body
  const comments = file
    .commentsIn({ start: last.start, end: fn.end })
    .filter((comment) => !values.some(({ start, end }) => start! <= comment.start! && comment.end! <= end!))
  const revalidate = (unwrap(outcome.node) as t.ObjectExpression).properties.find(
    (item) => keyName(item) === 'revalidate',
  )
  const explainsRevalidate = ({ start, loc }: t.Comment): boolean =>
    !!revalidate &&
    page.config.has('revalidate') &&
    start! >= commentsAbove(file, revalidate).start! &&
    loc!.start.line <= revalidate.loc!.end.line &&
    start! > props.end!
  page.revalidateComments.push(...comments.filter(explainsRevalidate).map((comment) => file.textOf(comment)))
  const others = comments.filter((comment) => !explainsRevalidate(comment)).map((comment) => file.textOf(comment))
  return [last === fn.body ? '' : bodyText(page, fn, last.start!), ...others]
}

function wholeBody(page: PageEdit, { fn }: Inlining): string {
  return fn.body.type === 'BlockStatement' ? bodyText(page, fn) : page.statement(`return ${page.edits.textOf(fn.body)}`)
}

/** The data function becomes the page, or the top of the component. False if its shape needs a loader. */
function writeAsPage(page: PageEdit, values: Values, plan: Inlining, variables: Variable[]): boolean {
  const { file } = page
  const { fn, statement, outcomes } = plan
  const final = finalProps(plan)
  const ownComponent = findOwnComponent(page)
  const merges =
    !!final && !!ownComponent && !plan.needsJson && canMerge(page, plan, ownComponent, final.literal, variables)
  const onlyExits = outcomes.every(({ kind }) => kind !== 'props')
  if ((!final && !onlyExits) || (!merges && plan.inferences.length > 0 && !plan.propsType)) return false
  rewriteOutcomes(
    page,
    fn,
    outcomes.filter((outcome) => outcome !== final?.outcome),
  )
  const prelude = declareVariables(page, variables)
  const parameter = page.parameter(routePropsOf(variables.map(({ source }) => source)))
  const lead = final ? codeBeforeReturn(page, plan, final.outcome, final.literal) : [wholeBody(page, plan)]
  if (merges) {
    const above = commentsAbove(file, statement)
    const comments = file
      .commentsIn(above)
      .map((comment) => file.textOf(comment).replaceAll('\n', `\n${file.style.indent}`))
    const declarations = final.literal.properties
      .filter((item) => !isPassedAsIs(page, item))
      .map((item) => page.statement(`const ${keyName(item)} = ${outdented(page, (item as t.ObjectProperty).value)}`))
    const block = page.block([...comments, ...prelude, ...lead, ...declarations], [componentBody(page, ownComponent)])
    replaceComponent(page, ownComponent, pageFunction(page, ownComponent.name, parameter, block))
    removeWhole(page, above.start!, statement)
    return true
  }
  if (!final && ownComponent) {
    // Nothing is ever rendered.
    replaceComponent(
      page,
      ownComponent,
      file.textOf(commentsAbove(file, statement)) +
        pageFunction(page, ownComponent.name, parameter, page.block([...prelude, ...lead])),
    )
    removeWhole(page, commentsAbove(file, statement).start!, statement)
    return true
  }
  for (const type of plan.inferences) page.edits.replace(type, plan.propsType!)
  const component = demoteComponent(page)
  const fits = propsFit(values, file, valueAt(file, fn), final?.literal, stringParams(page, plan))
  const render = final ? renderStatement(page, component, final.literal, fits, plan.needsJson) : ''
  const opening = [...prelude, ...lead]
  const block = opening.join('\n').trim().includes('\n')
    ? page.block(opening, [render])
    : page.block([...opening, render])
  const code = pageFunction(page, freePageName(page, component), parameter, block)
  // The page goes below the component that it renders.
  if ((file.topLevelBinding(component)?.identifier.start ?? Infinity) < statement.start!)
    page.edits.replace(statement, code)
  else {
    const above = commentsAbove(file, statement)
    page.append(file.textOf(above) + code)
    removeWhole(page, above.start!, statement)
  }
  return true
}

/** The expressions that read a param which is a string. */
function stringParams({ file, move }: PageEdit, { context }: Inlining): t.Node[] {
  return context.reads
    .filter(({ source }) =>
      move.route.params.some(({ name, kind }) => source.from === 'param' && name === source.key && kind === 'single'),
    )
    .flatMap(({ node, declares }) => (declares ? (file.bindingOf(node)?.references ?? []) : [node]))
}

/** The text of a node, for the top level of a function's body. Indenting a template would change its value. */
function outdented({ edits, file }: PageEdit, node: t.Node): string {
  const text = edits.textOf(node)
  const hasTemplate = node.type === 'TemplateLiteral' || findAll(node, 'TemplateLiteral').length > 0
  return hasTemplate ? text : text.replaceAll(`\n${file.indentOf(node)}`, `\n${file.style.indent}`)
}

/** The data function becomes a function that returns bare props. Returns their type. */
function writeAsLoader(page: PageEdit, values: Values, plan: Inlining, variables: Variable[]): string {
  const { file } = page
  const name = page.freeName('loadProps', 'loadPageProps')
  const type = plan.propsType ?? `Awaited<ReturnType<typeof ${name}>>`
  const returns = page.typed(plan.propsType && `Promise<${plan.propsType}>`)
  const routeProps = routePropsOf(variables.map(({ source }) => source))
  const fits = propsFit(values, file, valueAt(file, plan.fn))
  const asPassed = (props: string): string => (plan.needsJson ? asPlain(page, props) : props)
  rewriteOutcomes(page, plan.fn, plan.outcomes)
  for (const node of plan.inferences) page.edits.replace(node, type)
  if (page.move.metadataReadsProps) {
    const parameters = variables.map(({ names }) => names[0] + page.typed('string')).join(', ')
    const fn = page.fresh(`async (${parameters})${returns} => ${page.block([wholeBody(page, plan)])}`)
    const loader = `${page.imports.add('react', 'cache')}(${fn})`
    page.edits.replace(plan.statement, page.statement(`const ${name} = ${loader}`))
    const call = (decode?: string): string =>
      `await ${name}(${variables.map(({ source }) => paramValue(page, source.key!, decode)).join(', ')})`
    const readsParams = variables.length > 0
    loadPropsForMetadata(
      page,
      call(readsParams ? page.helper('app-router/route-params', 'decodeMetadataParam') : undefined),
      readsParams,
    )
    writeLoadingPage(page, { call: () => asPassed(call()), routeProps, isWhole: false }, fits)
    return type
  }
  const block = page.block([...declareVariables(page, variables), wholeBody(page, plan)])
  const signature = `(${page.parameter(routeProps)})${returns}`
  page.edits.replace(
    plan.statement,
    page.fetching.wrapsProps
      ? page.statement(`const ${name} = ${page.fresh(`async ${signature} => ${block}`)}`)
      : `async function ${name}${signature} ${block}`,
  )
  const call = (props: string): string => asPassed(`await ${name}(${routeProps.length > 0 ? props : ''})`)
  writeLoadingPage(page, { call, routeProps, isWhole: true }, fits)
  return type
}

/** Returns the type of the props, for files that inferred it. */
export function inlineDataFunction(
  page: PageEdit,
  values: Values,
  plan: Inlining,
  isInferredElsewhere: boolean,
): string | undefined {
  page.exports.forget(plan)
  const variables = replaceReads(page, plan.fn, plan.context)
  const needsLoader =
    page.fetching.wrapsProps || page.move.metadataReadsProps || (isInferredElsewhere && !plan.propsType)
  if (!needsLoader && writeAsPage(page, values, plan, variables)) return plan.propsType
  return writeAsLoader(page, values, plan, variables)
}
