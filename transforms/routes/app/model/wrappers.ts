import type * as t from '@babel/types'
import { definitionOf } from '../../../../lib/analysis/definitions.js'
import type { Located } from '../../../../lib/analysis/modules.js'
import type { Project } from '../../../../lib/project/model.js'
import { placeOf } from '../../../../lib/project/place.js'
import { isImported, originOf } from '../../../../lib/source/imported.js'
import type { SourceFile } from '../../../../lib/source/source-file.js'
import {
  contains,
  findAll,
  isCall,
  isFunction,
  keyName,
  parentOf,
  returnedValues,
  unwrap,
  type Call,
} from '../../../../lib/source/tree.js'
import { valuesOf } from '../../../shared/next/app-values.js'
import { Obstacle } from '../../../shared/next/obstacle.js'
import { loadedInPlace } from '../../../shared/boundaries/dynamic-options.js'
import { isFromHelper } from '../../../shared/helpers/rewrite.js'
import { LIBRARIES } from '../../../shared/libraries/index.js'
import { mentionsKey } from './mentions.js'
import { forwardsProps } from './package-facts.js'

/** The `App` of `dynamic(() => Promise.resolve(App))`, or else the first argument. */
const wrappedBy = (file: SourceFile, call: Call): t.Node | undefined => loadedInPlace(file, call) ?? call.arguments[0]

/** The component behind the default export, and each value on the way there that can have statics. */
export function unwrapApp(file: SourceFile, node: t.Node): t.Node[] {
  const value = file.resolve(node)
  const inner = isCall(value) && wrappedBy(file, value)
  return inner ? [value, ...unwrapApp(file, inner)] : [value]
}

/** Whether a call around `_app` can stay as it is around the shell. */
type WrapperTest = (project: Project, file: SourceFile, call: Call) => boolean

/** Whether the code counts on what only `_app` has: `getInitialProps`, or the class and the types of `next/app`. */
function knowsNextApp(code: Located): boolean {
  const origins = code.file.referencesIn(code.node).flatMap((reference) => originOf(code.file, reference) ?? [])
  return (
    mentionsKey(code, 'getInitialProps') ||
    origins.some(({ source, name }) => source === 'next/app' || /^App(Props|Type)$/.test(name))
  )
}

/** The app's own `(App) => (props) => <Provider><App {...props} /></Provider>`. */
const passesPropsThrough: WrapperTest = (project, file, call) => {
  const callee = unwrap(call.callee)
  const { file: home, node } = definitionOf(project, { file, node: isCall(callee) ? callee.callee : callee })
  const resultOf = (fn: t.Node | undefined): t.Node | undefined => {
    const results = isFunction(fn) ? returnedValues(fn) : []
    return results.length === 1 ? home.resolve(results[0]!) : undefined
  }
  const wrapper = isCall(callee) ? resultOf(node) : node
  const outer = resultOf(wrapper)
  if (
    !isFunction(wrapper) ||
    !isFunction(outer) ||
    knowsNextApp({ file: home, node: home === file ? node : home.program })
  )
    return false
  const inner = home.bindingOf(wrapper.params[0])
  const spreads = home.bindingOf(outer.params[0])?.references.map((reference) => parentOf(reference)!) ?? []
  const isOnInner = (spread: t.Node): boolean =>
    spread.type === 'JSXSpreadAttribute' && home.bindingOf((parentOf(spread) as t.JSXOpeningElement).name) === inner
  return !!inner && spreads.length > 0 && spreads.every(isOnInner)
}

const isForwardingPackage: WrapperTest = (project, file, call) => {
  const callee = unwrap(call.callee)
  return valuesOf(project)
    .of({ file, node: isCall(callee) ? callee.callee : callee })
    .every(forwardsProps)
}

const HARMLESS_WRAPPERS: WrapperTest[] = [
  (_, file, { callee }) => isImported(file, callee, 'react', 'memo'),
  (project, file, { callee }) => isFromHelper(project, file, callee, 'navigation/compat-router', 'withRouter'),
  (_, file, call) => !!loadedInPlace(file, call),
  passesPropsThrough,
  isForwardingPackage,
  (project, file, call) => LIBRARIES.some(({ wrapsApp }) => wrapsApp?.(project, file, call)),
]

export function checkWrapper(project: Project, file: SourceFile, call: Call): void {
  if (HARMLESS_WRAPPERS.some((test) => test(project, file, call))) return
  const callee = unwrap(call.callee)
  const name = file.textOf(isCall(callee) ? callee.callee : callee)
  throw new Obstacle('app-wrapper', placeOf(file, call), `\`_app\` is wrapped in \`${name}\`.`)
}

/** Whether the expression is some `x.getInitialProps`, or a name that was given to one. */
export function isInitialPropsMethod(file: SourceFile, node: t.Node): boolean {
  const value = file.resolve(node)
  const name = file.bindingOf(value)?.identifier
  return keyName(name ? parentOf(name)! : value) === 'getInitialProps'
}

/** Whether an `_app.getInitialProps` does only what Next.js does without it: return the page's own as `pageProps`. */
export function onlyCallsPage(file: SourceFile, definition: t.Node): boolean {
  const fn = file.resolve(definition)
  const isPlainProperty = (property: t.Node): boolean =>
    property.type === 'SpreadElement' ||
    (keyName(property) === 'pageProps' && parentOf(parentOf(parentOf(property)!)!)?.type !== 'ObjectExpression')
  return (
    isFunction(fn) &&
    [...findAll(fn.body, 'CallExpression'), ...findAll(fn.body, 'OptionalCallExpression')].every(({ callee }) =>
      isInitialPropsMethod(file, callee),
    ) &&
    file
      .nodes('ObjectExpression')
      .every((object) => !contains(fn, object) || object.properties.every(isPlainProperty)) &&
    findAll(fn.body, 'AssignmentExpression').every(
      ({ left }) => file.bindingOf(left)?.scope !== file.program && left.type === 'Identifier',
    ) &&
    findAll(fn.body, 'SpreadElement').every(({ argument }) =>
      mentionsKey({ file, node: file.resolve(argument) }, 'getInitialProps'),
    ) &&
    findAll(fn.body, 'ThrowStatement').length === 0 &&
    file.referencesIn(fn.body).every((reference) => {
      const binding = file.bindingOf(reference)
      return !binding || contains(fn, binding.identifier) || isImported(file, reference, 'next/app', 'default')
    })
  )
}
