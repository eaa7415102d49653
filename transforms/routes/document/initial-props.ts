import type * as t from '@babel/types'
import type { Read } from '../../../lib/analysis/read.js'
import { readsOfParameter } from '../../../lib/analysis/reads.js'
import type { Value } from '../../../lib/analysis/value.js'
import type { Project } from '../../../lib/project/model.js'
import { isClass } from '../../../lib/source/module-exports.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import {
  callOf,
  contains,
  enclosingFunction,
  isCall,
  isFunction,
  isMember,
  keyName,
  memberOn,
  parentOf,
  propertyValue,
  returnedValues,
  unwrap,
} from '../../../lib/source/tree.js'
import { valuesOf } from '../../shared/next/app-values.js'
import { keyReadBy } from '../../../lib/analysis/written.js'
import { collectsStyles, isCollectorExport } from './styles.js'

/** A component's `getInitialProps`: the function, and the member or statement that holds it. */
export interface InitialProps {
  fn: t.Node
  holder: t.Node
}

export function findInitialProps(file: SourceFile, component: t.Node): InitialProps | undefined {
  const member = isClass(component)
    ? component.body.body.find((item) => keyName(item) === 'getInitialProps')
    : undefined
  if (member)
    return { fn: member.type === 'ClassProperty' && member.value ? file.resolve(member.value) : member, holder: member }
  const assignment = file
    .nodes('AssignmentExpression')
    .find(({ left }) => isMember(left) && keyName(left) === 'getInitialProps')
  return assignment && { fn: file.resolve(assignment.right), holder: parentOf(assignment)! }
}

const isRendering = (key: string | undefined): boolean => key === 'renderPage' || key === 'defaultGetInitialProps'

/** Whether the context goes whole to `Document.getInitialProps(ctx)`, or to a library's function of that kind. */
function goesToInitialProps({ file, site, receiver }: Read): boolean {
  const name = isCall(site?.node) ? (receiver!.library?.name ?? keyReadBy(file, site.node.callee)) : undefined
  return /etInitialProps$/.test(name ?? '')
}

/** The first thing in `_document`'s `getInitialProps` that is more than rendering the page and collecting its styles. */
export function firstSideEffect(project: Project, { file, node: fn, library }: Value): t.Node | undefined {
  if (library && isCollectorExport(library)) return undefined
  if (library || !isFunction(fn)) return fn
  const contextReads = readsOfParameter(valuesOf(project), { file, node: fn }, 0, {
    stopsAt: ({ taken }) => taken.length > (taken[0] === 'query' ? 1 : 0),
    enters: () => false,
  })
  // `splitOffHtml` has dealt with these, or the prop that they give is refused.
  const isParam = ({ taken: [member, key] }: Read): boolean =>
    member === 'query' && project.routes.some(({ params }) => params.some(({ name }) => name === key))
  const misused = contextReads.find(
    (read) => !isRendering(read.taken[0]) && !isParam(read) && !goesToInitialProps(read),
  )
  const foreign = file.referencesIn(fn.body).find((reference) => {
    const binding = file.bindingOf(reference)
    const isRun =
      callOf(memberOn(reference) ?? reference) ?? /^(NewExpression|JSXOpeningElement)$/.test(parentOf(reference)!.type)
    // A wrapper's `Wrapped.getInitialProps(ctx)`, which is checked on its own.
    if (binding?.kind === 'param' && keyName(memberOn(reference) ?? reference) === 'getInitialProps') return false
    return binding && isRun && !contains(fn, binding.identifier) && !collectsStyles(project, file, reference)
  })
  // What a plugin that is defined elsewhere does cannot be seen here.
  const plugins = file.nodes('ObjectProperty').find((item) => contains(fn, item) && keyName(item) === 'plugins')
  const plugin = plugins && file.referencesIn(plugins.value).find((node) => enclosingFunction(node) === fn)
  return foreign ?? (misused && (misused.file === file ? misused.node : fn)) ?? plugin
}

/** The expression that `getInitialProps` returns for a prop, if it needs nothing from the request. */
export function constantProp(file: SourceFile, fn: t.Node, key: string): t.Node | undefined {
  const [result, ...others] = isFunction(fn) ? returnedValues(fn).map(unwrap) : []
  const given = result?.type === 'ObjectExpression' && others.length === 0 ? propertyValue(result, key) : undefined
  const isLocal = (node: t.Node): boolean => contains(fn, file.bindingOf(node)?.identifier ?? file.program)
  const value = given && isLocal(given) ? file.resolve(given) : given
  return value && !file.referencesIn(value).some(isLocal) ? value : undefined
}
