// Finds the code that runs when a tag is rendered.
import type * as t from '@babel/types'
import { definitionOf } from '../../../lib/analysis/definitions.js'
import type { Project } from '../../../lib/project/model.js'
import { isImported, originOf, type Origin } from '../../../lib/source/imported.js'
import { isClass } from '../../../lib/source/module-exports.js'
import {
  isCall,
  isFunction,
  isMember,
  keyName,
  parentOf,
  stringValue,
  unwrap,
  type Call,
} from '../../../lib/source/tree.js'
import { resultsOf, type Value } from '../next/definitions.js'
import { attempt } from '../next/obstacle.js'
import { isHelperFile } from '../helpers/locate.js'
import { LIBRARIES } from '../libraries/index.js'
import { isPlainHoc, isStyledFactory, packageWrapper, type PackageWrapper } from './package-wrappers.js'

/** A function or a class of the app, with the arguments of the higher-order component that made it. */
export interface OwnComponent extends Value {
  node: t.Function | t.Class
}

/** What a tag can be: code that can be read, or else what is known of it. */
export type ComponentCode = OwnComponent | PackageWrapper

const MAX_DEPTH = 20

/** The export of a package that an expression names, with the members read from it: `motion.div`. */
function packageExport(project: Project, value: Value): Origin | undefined {
  const { file, node } = definitionOf(project, value)
  const origin = originOf(file, node)
  if (origin) return project.resolve(file.path, origin.source) ? undefined : origin
  if (node.type !== 'JSXMemberExpression' && !isMember(node)) return undefined
  const owner = packageExport(project, { file, node: node.object })
  const key = node.type === 'JSXMemberExpression' ? node.property.name : keyName(node)
  return owner && { ...owner, name: `${owner.name}.${key}` }
}

/** The innermost function of a curried call, with its arguments: `styled` and `Card` in styled(Card).attrs({})`…`. */
function factoryOf(outer: t.Node): { factory: t.Node; given?: t.Node } {
  const node = unwrap(outer)
  if (node.type === 'TaggedTemplateExpression') return factoryOf(node.tag)
  if (isMember(node)) return factoryOf(node.object)
  if (!isCall(node)) return { factory: node }
  const inner = factoryOf(node.callee)
  return unwrap(node.callee) === inner.factory ? { ...inner, given: node.arguments[0] } : inner
}

function isPlainWrapping(project: Project, value: Value, call: Call): boolean {
  const callee = unwrap(call.callee)
  const hoc = { ...value, node: isCall(callee) ? callee.callee : callee }
  const origin = packageExport(project, hoc)
  return (
    (!!origin && isPlainHoc(origin.source, origin.name)) ||
    isHelperFile(project, definitionOf(project, hoc).file.path) ||
    LIBRARIES.some(({ wrapsApp }) => attempt(() => wrapsApp?.(project, value.file, call)) === true)
  )
}

function madeBy(project: Project, value: Value, depth: number): ComponentCode[] {
  const { file, node } = value
  const codeOf = (inner: t.Node): ComponentCode[] => componentCode(project, { ...value, node: inner }, depth + 1)
  const { factory, given } = factoryOf(node)
  const origin = packageExport(project, { file, node: factory })
  if (origin && isStyledFactory(origin.source, origin.name)) return given ? codeOf(given) : ['shows']
  if (!isCall(node)) return ['unknown']
  if (isImported(file, node.callee, 'react', 'createContext')) return ['shows']
  if (node.arguments[0] && isPlainWrapping(project, value, node)) return codeOf(node.arguments[0])
  const results = resultsOf(project, value, node)
  // A package's `withAuthenticationRequired(Layout)`, or `dynamic(…)`, which can show a placeholder.
  return results?.flatMap((result) => componentCode(project, result, depth + 1)) ?? ['withholds']
}

/** Everything that the tag can stand for. */
export function componentCode(project: Project, tag: Value, depth = 0): ComponentCode[] {
  const { file, node } = definitionOf(project, tag)
  const value = { file, node, args: tag.args }
  const codeOf = (inner: Value): ComponentCode[] => componentCode(project, inner, depth + 1)
  const isHost = node.type === 'JSXIdentifier' && /^[a-z]|-/.test(node.name)
  if (isHost || stringValue(node) !== undefined || isHelperFile(project, file.path)) return ['shows']
  if (isFunction(node) || isClass(node)) return [{ ...value, node }]
  if (depth > MAX_DEPTH) return ['unknown']

  const binding = file.bindingOf(node)
  const given = binding && tag.args?.get(binding)
  if (given) return codeOf(given)
  if (node.type === 'ConditionalExpression')
    return [node.consequent, node.alternate].flatMap((arm) => codeOf({ ...value, node: arm }))
  if (isCall(node) || node.type === 'TaggedTemplateExpression') return madeBy(project, value, depth)
  const origin = packageExport(project, value)
  if (origin) return [packageWrapper(origin.source, origin.name)]
  // The provider of a React context: `<Cart.Provider>`, or `const { Provider } = Cart`.
  const holder = binding?.declaration.type === 'VariableDeclarator' ? parentOf(binding.identifier)! : node
  const key = holder.type === 'JSXMemberExpression' ? holder.property.name : keyName(holder)
  return [key === 'Provider' ? 'shows' : 'unknown']
}

/** The function whose result a component renders. */
export function renderOf({ node }: OwnComponent): t.Function | undefined {
  const member = isClass(node) ? node.body.body.find((item) => keyName(item) === 'render') : node
  const render = member?.type === 'ClassProperty' ? member.value : member
  return isFunction(render) ? render : undefined
}
