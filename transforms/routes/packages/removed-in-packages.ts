// What React 19 removed, in the compiled code of a published package. Such code is often written for several versions of
// React, so only what it cannot do without counts.
import type * as t from '@babel/types'
import { pathOf } from '../../../lib/analysis/key-reads.js'
import { isWrittenOut, valueAt, type Value } from '../../../lib/analysis/value.js'
import type { Values } from '../../../lib/analysis/values.js'
import { nodesWithKey } from '../../../lib/analysis/written.js'
import type { Entry, Sighting } from '../../../lib/project/outside-search.js'
import { rootOf } from '../../../lib/source/outline.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import * as tree from '../../../lib/source/tree.js'
import { takenIn } from './imports.js'
import { hasDefaults, OLD_INTERNALS, removedExportOf, staticsNamed, stringRefsIn } from './removed-apis.js'

export const MAY_NEED_OLD_REACT =
  /\.defaultProps\s*=[^=]|findDOMNode|unmountComponentAtNode|renderSubtreeInto|\.childContextTypes\s*=|__SECRET_INTERNALS|this\.refs\b|react-dom['"][^]*\b(render|hydrate|createRoot)\b|\b(render|hydrate|createRoot)\b[^;]*react-dom['"]/

const WRAPS_FUNCTION = /(^|\.)(forwardRef|memo)\(\)$/
/** These names tell the function in a minified bundle too, where its module cannot be followed. */
const OWN_NAMES = /(?:^|\.)(findDOMNode|unmountComponentAtNode|unstable_renderSubtreeIntoContainer)$/

/** A class that was compiled to a function still uses `this` in its constructor. */
function isFunctionComponent(value: Value): boolean {
  const { file, node } = value
  if (!isWrittenOut(value) || !tree.isFunction(node))
    return WRAPS_FUNCTION.test(pathOf(value)) || (tree.isCall(node) && WRAPS_FUNCTION.test(`${calledKey(node)}()`))
  return !file.nodes('ThisExpression').some((use) => tree.enclosingFunction(use) === node)
}

/** The `b` of `a.b()` and of `(0, a.b)()`. */
function calledKey({ callee }: tree.Call): string {
  const inner = tree.unwrap(callee)
  return tree.keyName(inner.type === 'SequenceExpression' ? inner.expressions.at(-1)! : inner) ?? ''
}

/** TypeScript's CommonJS names a component by its export: `exports.Card.defaultProps = …`. */
const componentsAt = (values: Values, file: SourceFile, node: t.Node): Value[] =>
  values
    .of(valueAt(file, node))
    .flatMap((value) =>
      value.global?.startsWith('exports.') ? values.ofExport(file.path, value.global.slice(8)) : value,
    )

/** Whether the app may get one of these components by importing the entry. */
function mayBeExported(values: Values, components: Value[], { path, name }: Entry): boolean {
  const [exported = '*', member] = name.split('.')
  const found = values.ofExport(path, exported)
  const isOne = (value: Value): boolean =>
    !!value.isUnknown || pathOf(value).endsWith('memo()') || components.some(({ node }) => node === value.node)
  const parts = member === '*' ? [...found, ...values.items(found)] : member ? values.members(found, member) : found
  return exported === '*' || parts.some(isOne)
}

/** Some packages are ready for it: they also have `{ ...defaults, ...props }`, which compiles to a call. */
function isMergedByHand(file: SourceFile, defaults: t.Node): boolean {
  const isMerged = (use: t.Node): boolean => {
    const parent = tree.parentOf(use)
    return parent?.type === 'SpreadElement' || (tree.isCall(parent) && parent.arguments.length > 1)
  }
  return !!file.bindingOf(defaults)?.references.some((use) => tree.enclosingFunction(use) && isMerged(use))
}

/**
 * The `createElement` of React 19 still applies `defaultProps`, and its JSX runtime does not. So in a package that is
 * compiled to `createElement`, they are lost only for a component that the app itself renders.
 */
function lostDefaultsIn(values: Values, file: SourceFile): Sighting<string>[] {
  return staticsNamed(file, /^defaultProps$/).flatMap(({ node, owner, value }) => {
    const components = componentsAt(values, file, owner).filter(isFunctionComponent)
    if (components.length === 0 || !hasDefaults(values, valueAt(file, value)) || isMergedByHand(file, value)) return []
    const usesJsxRuntime =
      file.nodes('JSXElement').length > 0 ||
      takenIn(file).some(({ source }) => /^react\/jsx-(dev-)?runtime/.test(source))
    const mattersTo = (entry: Entry): boolean => usesJsxRuntime || mayBeExported(values, components, entry)
    return { file, node, what: '`defaultProps`', mattersTo }
  })
}

/** The conditions that decide whether a node runs, with those of the `if (…) return` before it. */
function testsAbove(node: t.Node): t.Node[] {
  const parent = tree.parentOf(node)
  if (!parent || tree.isFunction(node)) return []
  const own =
    parent.type === 'BlockStatement'
      ? parent.body.flatMap((earlier) =>
          earlier.type === 'IfStatement' && earlier.end! <= node.start! ? earlier.test : [],
        )
      : parent.type === 'LogicalExpression'
        ? [parent.left]
        : parent.type === 'IfStatement' || parent.type === 'ConditionalExpression'
          ? [parent.test]
          : []
  return [...own.filter((test) => test !== node), ...testsAbove(parent)]
}

/** Whether the code first asks if React has the function: `ReactDOM.render?.(…)`, `if (ReactDOM.findDOMNode)`. */
function isOptional(values: Values, file: SourceFile, call: tree.Call, api: string): boolean {
  const isApi = (node: t.Node): boolean =>
    values.of(valueAt(file, node)).some((value) => pathOf(value).split('.').at(-1) === api)
  const asks = (test: t.Node): boolean =>
    file.referencesIn(test).some((name) => [name, ...membersOn(name)].some((node) => !tree.callOf(node) && isApi(node)))
  return call.type === 'OptionalCallExpression' || testsAbove(call).some(asks)
}

function membersOn(node: t.Node): t.Node[] {
  const member = tree.memberOn(node)
  return member ? [member, ...membersOn(member)] : []
}

/** `isElement(ref) ? ref : findDOMNode(ref)` calls it only for a class instance, which the app would have to give it. */
function isOnlyForInstances(file: SourceFile, call: tree.Call): boolean {
  const given = call.arguments[0] && file.bindingOf(rootOf(call.arguments[0]))
  const isTested = (test: t.Node): boolean => !!given?.references.some((use) => tree.contains(test, use))
  return !!given && file.resolve(given.identifier).type !== 'ThisExpression' && testsAbove(call).some(isTested)
}

function removedCallsIn(values: Values, file: SourceFile): Sighting<string>[] {
  // With `createRoot` from there, the old way to render is only for React 17.
  const hasNewRoot = takenIn(file).some(({ source }) => source.startsWith('react-dom/client'))
  const mayBeRemoved = (call: tree.Call): boolean =>
    /^(|findDOMNode|render|hydrate|\w+Root|un\w+(AtNode|Container))$/.test(calledKey(call))
  return file
    .nodes('CallExpression')
    .filter(mayBeRemoved)
    .flatMap((call) => {
      const api =
        OWN_NAMES.exec(calledKey(call))?.[1] ?? values.of(valueAt(file, call.callee)).map(removedExportOf).find(Boolean)
      if (!api || api === 'createFactory' || isOptional(values, file, call, api)) return []
      if (api === 'findDOMNode' ? isOnlyForInstances(file, call) : hasNewRoot) return []
      return { file, node: call, what: api === 'findDOMNode' ? '`findDOMNode`' : `\`ReactDOM.${api}\`` }
    })
}

/** A package that has bundled the JSX runtime of React 18 reads these as it loads. */
function oldInternalsIn(file: SourceFile): t.Node[] {
  if (nodesWithKey(file, /^__(CLIENT|DOM)_INTERNALS/).length > 0) return []
  // React's own `use-sync-external-store`, which most stores use, reads the debug frame only to print a warning.
  const isSurelyRead = (node: t.Node): boolean =>
    tree.memberOn(node)?.type === 'MemberExpression' &&
    tree.keyName(tree.memberOn(node)!) !== 'ReactDebugCurrentFrame' &&
    testsAbove(node).length === 0
  return nodesWithKey(file, OLD_INTERNALS).filter((node) =>
    [node, ...(file.bindingOf(tree.declaratorOf(node)?.id)?.references ?? [])].some(isSurelyRead),
  )
}

export function findRemovedInPackage(values: Values, file: SourceFile): Sighting<string>[] {
  const named = (what: string, nodes: t.Node[]): Sighting<string>[] => nodes.map((node) => ({ file, node, what }))
  // The stand-ins for `createContext` run only where React has none.
  const isPolyfill = /create-react-context/.test(file.path)
  const providers = isPolyfill ? [] : staticsNamed(file, /^childContextTypes$/).map(({ node }) => node)
  return [
    ...lostDefaultsIn(values, file),
    ...removedCallsIn(values, file),
    ...named('`childContextTypes`', providers),
    ...named('string refs', stringRefsIn(file)),
    ...named('the internals of React 18', oldInternalsIn(file)),
  ]
}
