// Finds the code that runs when a tag is rendered.
import type * as t from '@babel/types'
import { beside, isWrittenOut, type Value } from '../../../lib/analysis/value.js'
import { Values } from '../../../lib/analysis/values.js'
import type { Project } from '../../../lib/project/model.js'
import { withOutsideFiles } from '../../../lib/project/outside-files.js'
import { isClass } from '../../../lib/source/module-exports.js'
import { isCall, isFunction, isMember, keyName, stringValue, unwrap, type Call } from '../../../lib/source/tree.js'
import { attempt } from '../next/obstacle.js'
import { isHelperFile } from '../helpers/locate.js'
import { LIBRARIES } from '../libraries/index.js'
import { keyReadBy } from '../../../lib/analysis/written.js'
import { loadedInPlace } from './dynamic-options.js'
import {
  DYNAMIC_PLACEHOLDER,
  isPlainHoc,
  isStyledFactory,
  packageWrapper,
  type PackageWrapper,
} from './package-wrappers.js'

/** A function or a class of the app or its workspace, with the arguments of the higher-order component that made it. */
export interface OwnComponent extends Value {
  node: t.Function | t.Class
}

/** What a tag can be: code that can be read, or else what is known of it. */
export type ComponentCode = OwnComponent | PackageWrapper

/** The innermost function of a curried call, with its arguments: `styled` and `Card` in styled(Card).attrs({})`…`. */
function factoryOf(outer: t.Node): { factory: t.Node; given?: t.Node } {
  const node = unwrap(outer)
  if (node.type === 'TaggedTemplateExpression') return factoryOf(node.tag)
  if (isMember(node)) return factoryOf(node.object)
  if (!isCall(node)) return { factory: node }
  const inner = factoryOf(node.callee)
  return unwrap(node.callee) === inner.factory ? { ...inner, given: node.arguments[0] } : inner
}

/** What a styled component renders: `Card` for styled(Card)`…`. For styled.div`…` a Fragment stands for the `div`. */
function styledBaseOf(values: Values, made: Value): Value[] | undefined {
  const { factory, given } = factoryOf(made.node)
  const isStyled = values.of(made, factory).every(({ library }) => library && isStyledFactory(library))
  if (!isStyled) return undefined
  return given
    ? values.of(made, given)
    : [{ ...beside(made, made.node), library: { source: 'react', name: 'Fragment' } }]
}

/** Whether the result of the call renders its first argument with the same children, as `connect(mapState)(Cart)` does. */
function isPlainWrapping(project: Project, values: Values, at: Value, call: Call): boolean {
  const callee = unwrap(call.callee)
  const isPlain = ({ library, file }: Value): boolean =>
    (!!library && isPlainHoc(library.source, library.name)) || isHelperFile(project, file.path)
  return (
    values.of(at, isCall(callee) ? callee.callee : callee).every(isPlain) ||
    LIBRARIES.some(({ wrapsApp }) => attempt(() => wrapsApp?.(project, at.file, call)) === true)
  )
}

/** `dynamic(() => Promise.resolve(App))` renders its placeholder at first, and then `App`. */
function delayedBy(values: Values, at: Value, call: Call): Value[] | undefined {
  const inner = loadedInPlace(at.file, call)
  return inner && [...values.of(at, inner), { ...beside(at, call), library: DYNAMIC_PLACEHOLDER }]
}

/** Reads the workspace's packages too, and looks through the wrappers that change nothing of what is shown. */
export const componentValuesOf = (project: Project): Values =>
  new Values(withOutsideFiles(project), {
    resultOfCall: (values, at, call) =>
      styledBaseOf(values, at) ??
      delayedBy(values, at, call) ??
      (call.arguments[0] && isPlainWrapping(project, values, at, call) ? values.of(at, call.arguments[0]) : undefined),
  })

/** What a tag renders, past styles and plain wrappers. */
export function componentsOf(project: Project, tag: Value): Value[] {
  const values = componentValuesOf(project)
  // `Values` asks about calls, and stops at a tagged template.
  const pastTemplates = (value: Value, above: t.Node[]): Value[] => {
    const isTemplate = value.isUnknown && value.node.type === 'TaggedTemplateExpression' && !above.includes(value.node)
    const bases = isTemplate ? styledBaseOf(values, value) : undefined
    return bases?.flatMap((base) => pastTemplates(base, [...above, value.node])) ?? [value]
  }
  return values.of(tag).flatMap((value) => pastTemplates(value, []))
}

/** Everything that the tag can stand for. */
export function componentCode(project: Project, tag: Value): ComponentCode[] {
  return componentsOf(project, tag).map((value): ComponentCode => {
    const { file, node, library } = value
    if (isHelperFile(project, file.path)) return 'shows'
    if (library) return packageWrapper(library.source, library.name)
    if (isWrittenOut(value)) {
      if (isFunction(node) || isClass(node)) return { file, node, args: value.args }
      return node.type === 'JSXIdentifier' || stringValue(node) !== undefined ? 'shows' : 'unknown'
    }
    // `<Cart.Provider>` is the provider of a React context, wherever `Cart` comes from.
    if (keyReadBy(tag.file, tag.node) === 'Provider') return 'shows'
    // A higher-order component whose code cannot be found may be a guard.
    return isCall(node) ? 'withholds' : 'unknown'
  })
}

/** The function whose result a component renders. */
export function renderOf({ node }: OwnComponent): t.Function | undefined {
  const member = isClass(node) ? node.body.body.find((item) => keyName(item) === 'render') : node
  const render = member?.type === 'ClassProperty' ? member.value : member
  return isFunction(render) ? render : undefined
}
