import type * as t from '@babel/types'
import { changesOf } from '../../../lib/analysis/changes.js'
import { definitionOf } from '../../../lib/analysis/definitions.js'
import type { Project } from '../../../lib/project/model.js'
import type { Binding } from '../../../lib/source/bindings.js'
import { isHookCall } from '../../../lib/source/hooks.js'
import { originOf, originOfBinding } from '../../../lib/source/imported.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { isCall, isMember, isWritten, keyName, propertyValue, unwrap } from '../../../lib/source/tree.js'
import { isServerSafe } from './server-safe.js'
import { concatenation, literal, type Code, type Portable } from './portable.js'

export interface Scope {
  project: Project
  file: SourceFile
  /** The file that the value is written into. */
  target: SourceFile
  /** The props of the component that is evaluated. */
  bound: ReadonlyMap<Binding, Portable | undefined>
  /** The constants that are being evaluated, which may refer to each other. */
  open?: readonly t.Node[]
}

const PURE_GLOBALS = /^(encodeURI|encodeURIComponent|decodeURI|decodeURIComponent|String|Number|JSON)$/

/** Gives the names of a parameter or a declaration their values. */
export function bind(scope: Scope, pattern: t.Node, value: Portable | undefined): Scope {
  const binding = scope.file.bindingOf(pattern)
  if (binding) return { ...scope, bound: new Map(scope.bound).set(binding, value) }
  if (pattern.type === 'AssignmentPattern') {
    const isMissing = value?.known && value.known.value === undefined
    const isPresent = value?.known ?? value?.template ?? value?.isMembersOnly
    return bind(scope, pattern.left, isMissing ? evaluate(scope, pattern.right) : isPresent ? value : undefined)
  }
  if (pattern.type !== 'ObjectPattern') return scope
  return pattern.properties.reduce((inner, property) => {
    const key = keyName(property)
    if (property.type !== 'ObjectProperty' || key === undefined) return inner
    return bind(inner, property.value, value && memberOf(value, key))
  }, scope)
}

function memberOf(object: Portable, key: string): Portable | undefined {
  const inner = object.member?.(key)
  if (object.isMembersOnly) return inner
  if (object.looseAt || !/^[a-z_$][\w$]*$/i.test(key)) return undefined
  return { code: [...object.code, `.${key}`], known: inner?.known, member: inner?.member }
}

function evaluateImport(scope: Scope, binding: Binding): Portable | undefined {
  const { project, file, target } = scope
  const origin = originOfBinding(file, binding)!
  const path = project.resolve(file.path, origin.source)
  if (!path || origin.name === '*' || !isServerSafe(project, path)) return undefined
  const found = definitionOf(project, { file, node: binding.identifier })
  // The trail ends at an import if the export is missing or unreadable, as in JSON.
  const inner = originOf(found.file, found.node) ? undefined : evaluate({ ...scope, file: found.file }, found.node)
  const existing = project.importsOf(target.path).find((item) => item.target === path)?.specifier
  const source = existing ?? project.specifierFor(target.path, path)
  const code: Code = [{ kind: 'import', source, name: origin.name, local: binding.name }]
  return { code, known: inner?.known, member: inner?.member }
}

function evaluateName(scope: Scope, node: t.Identifier): Portable | undefined {
  const { file, target, open = [] } = scope
  const binding = file.bindingOf(node)
  if (file.isGlobal(node, 'undefined')) return literal(undefined, target.style)
  if (!binding) return PURE_GLOBALS.test(file.globalName(node)!) ? { code: [node.name] } : undefined
  if (binding.references.some(isWritten) || changesOf(file, binding).length > 0) return undefined
  if (scope.bound.has(binding)) return scope.bound.get(binding)
  if (binding.kind === 'import') return evaluateImport(scope, binding)
  const { declaration } = binding
  if (declaration.type !== 'VariableDeclarator' || !declaration.init || open.includes(declaration)) return undefined
  const inner = { ...scope, open: [...open, declaration] }
  const value = bind(inner, declaration.id, evaluate(inner, declaration.init)).bound.get(binding)
  if (!value || file !== target || binding.scope !== file.program) return value
  return { code: [{ kind: 'constant', binding }], known: value.known, member: value.member }
}

/** The node's own text, with its operands as they evaluate. */
function withOperands(scope: Scope, node: t.Node, operands: (t.Node | null)[], isLoose = false): Portable | undefined {
  const code: Code = []
  let cursor = node.start!
  for (const operand of operands) {
    const value = operand && evaluate(scope, operand)
    if (!value || value.isMembersOnly) return undefined
    const isBare = value.looseAt === undefined || value.looseAt === operand
    code.push(scope.file.text.slice(cursor, operand.start!), ...(isBare ? value.code : ['(', ...value.code, ')']))
    cursor = operand.end!
  }
  return { code: [...code, scope.file.text.slice(cursor, node.end!)], ...(isLoose && { looseAt: node }) }
}

function evaluateMember(scope: Scope, node: t.MemberExpression | t.OptionalMemberExpression): Portable | undefined {
  const { file } = scope
  const key = keyName(node)
  const owner = node.object
  // Any other variable is undefined in the browser.
  if (isMember(owner) && file.isGlobal(owner.object, 'process') && keyName(owner) === 'env')
    return key?.startsWith('NEXT_PUBLIC_') ? { code: [file.textOf(node)] } : undefined
  const object = evaluate(scope, node.object)
  if (!object) return undefined
  if (object.member && key !== undefined) return memberOf(object, key)
  return withOperands(scope, node, node.computed ? [node.object, node.property] : [node.object])
}

function evaluateBinary(scope: Scope, node: t.BinaryExpression): Portable | undefined {
  const { style } = scope.target
  const [left, right] = [evaluate(scope, node.left), evaluate(scope, node.right)]
  if (!left || !right) return undefined
  const isText = ({ known, template }: Portable): boolean => (known ? typeof known.value === 'string' : !!template)
  if (node.operator === '+' && (isText(left) || isText(right))) return concatenation([left, right], style)
  if (left.known && right.known && /^[!=]==$/.test(node.operator))
    return literal((left.known.value === right.known.value) === (node.operator === '==='), style)
  return withOperands(scope, node, [node.left, node.right], true)
}

function evaluateObject(scope: Scope, node: t.ObjectExpression): Portable | undefined {
  if (!node.properties.every((item) => item.type === 'ObjectProperty' && !item.computed)) return undefined
  const values = node.properties.map((item) => (item as t.ObjectProperty).value)
  if (!values.every((value) => evaluate(scope, value))) return undefined
  const member = (key: string): Portable | undefined => {
    const value = propertyValue(node, key)
    return value ? evaluate(scope, value) : literal(undefined, scope.target.style)
  }
  return { code: [], member, isMembersOnly: true }
}

/** An expression in terms that the target file has. Undefined if it may depend on state, the request or the browser. */
export function evaluate(scope: Scope, node: t.Node): Portable | undefined {
  const { style, isTypeScript } = scope.target
  const inner = unwrap(node)
  if (inner !== node) {
    const value = evaluate(scope, inner)
    const isCast = node.type !== 'ParenthesizedExpression'
    if (value?.known || value?.member || (!isCast && !value?.looseAt)) return value
    if (!isCast) return withOperands(scope, node, [(node as t.ParenthesizedExpression).expression])
    // Another cast may name a type that the target lacks.
    return node.type === 'TSNonNullExpression' && isTypeScript
      ? withOperands(scope, node, [node.expression])
      : undefined
  }
  if (isMember(node)) return evaluateMember(scope, node)
  if (isCall(node)) {
    const operands = [isMember(node.callee) ? node.callee.object : node.callee, ...node.arguments]
    return node.typeParameters || isHookCall(node) ? undefined : withOperands(scope, node, operands)
  }
  switch (node.type) {
    case 'StringLiteral':
    case 'NumericLiteral':
    case 'BooleanLiteral':
      return literal(node.value, style)
    case 'NullLiteral':
      return literal(null, style)
    case 'RegExpLiteral':
      return withOperands(scope, node, [])
    case 'Identifier':
      return evaluateName(scope, node)
    case 'ObjectExpression':
      return evaluateObject(scope, node)
    case 'ArrayExpression':
      return withOperands(scope, node, node.elements)
    case 'BinaryExpression':
      return evaluateBinary(scope, node)
    case 'TemplateLiteral': {
      const values = node.quasis.flatMap(({ value }, position) => {
        const hole = node.expressions[position]
        return [literal(value.cooked, style), ...(hole ? [evaluate(scope, hole)] : [])]
      })
      return values.every((value) => value && !value.isMembersOnly)
        ? concatenation(values as Portable[], style)
        : undefined
    }
    case 'UnaryExpression': {
      const known = node.operator === '!' ? evaluate(scope, node.argument)?.known : undefined
      return known && literal(!known.value, style)
    }
    case 'LogicalExpression':
    case 'ConditionalExpression': {
      const branch = takenBranch(scope, node)
      const operands = 'test' in node ? [node.test, node.consequent, node.alternate] : [node.left, node.right]
      return branch ? evaluate(scope, branch) : withOperands(scope, node, operands, true)
    }
    default:
      return undefined
  }
}

/** The operand that `a && b`, `a || b`, `a ?? b` or `a ? b : c` comes to, if that can be told. */
export function takenBranch(scope: Scope, node: t.LogicalExpression | t.ConditionalExpression): t.Node | undefined {
  const test = evaluate(scope, 'test' in node ? node.test : node.left)
  // A template with some text of its own is never empty.
  const hasText = typeof test?.template?.[0] === 'string' && !['', '${'].includes(test.template[0])
  const known = test?.known ?? (hasText ? { value: true } : undefined)
  if (!known) return undefined
  if ('test' in node) return known.value ? node.consequent : node.alternate
  const takesRight = { '&&': !!known.value, '||': !known.value, '??': (known.value ?? null) === null }[node.operator]
  return takesRight ? node.right : node.left
}
