import type * as t from '@babel/types'
import type { Value } from '../../../../lib/analysis/value.js'
import { VISITOR_KEYS } from '../../../../lib/source/babel.js'
import { originOf } from '../../../../lib/source/imported.js'
import { isClass } from '../../../../lib/source/module-exports.js'
import { accessor } from '../../../../lib/source/names.js'
import {
  boundIdentifiers,
  contains,
  isFunction,
  isWritten,
  keyName,
  parentOf,
  propertyValue,
  stringValue,
  unwrap,
} from '../../../../lib/source/tree.js'
import { isRouteHook } from '../../../shared/edits/prune.js'
import { attempt } from '../../../shared/next/obstacle.js'
import { staticOn, type Static } from '../model/statics.js'
import type { AppUses } from '../model/uses.js'
import { evaluateCall } from './calls.js'
import { evaluateElement } from './elements.js'
import { bind } from './execute.js'
import { PAGE, PROPS, type Names } from './names.js'
import {
  choice,
  comparison,
  COMPONENT,
  constant,
  isNullish,
  isTruthy,
  operand,
  UNDEFINED,
  type Scope,
  type Term,
} from './terms.js'

/** What is known of the page for which code is evaluated. */
export interface PageFacts {
  path: string
  uses?: AppUses
  staticValue: (name: string) => Static | undefined
  maySupply: (key: string) => boolean
}

const childrenOf = (node: t.Node): t.Node[] =>
  (VISITOR_KEYS[node.type] ?? [])
    .flatMap((key) => (node[key as keyof t.Node] as unknown as t.Node | t.Node[] | null) ?? [])
    .filter(Boolean)
    .sort((a, b) => a.start! - b.start!)

/** Works out as much of an expression as one page's statics decide, and leaves the rest as code. */
export class Evaluator {
  /** How many calls are being inlined. */
  depth = 0

  constructor(
    readonly names: Names,
    readonly page: PageFacts,
  ) {}

  /** The value may have been found inside calls, whose parameters then stand for their arguments. */
  ofValue({ file, node, args }: Omit<Value, 'site'>): Term {
    const scope: Scope = { file, root: node, values: new Map() }
    for (const [param, [given]] of args ?? []) {
      const uses = boundIdentifiers(param).flatMap((name) => file.bindingOf(name)?.references ?? [])
      if (!given || given.isUnknown || uses.some(isWritten) || !uses.some((use) => contains(node, use))) continue
      const target = param.type === 'AssignmentPattern' && !given.isMissing ? param.left : param
      // A parameter that cannot be bound stays a local name, which no layout can import.
      attempt(() => bind(this, target, given.isMissing ? UNDEFINED : this.ofValue(given), scope))
    }
    return this.evaluate(node, scope)
  }

  evaluate(outer: t.Node, scope: Scope): Term {
    const node = unwrap(outer)
    const of = (inner: t.Node): Term => this.evaluate(inner, scope)
    const known = this.#prop(node)
    if (known) return known
    const origin = node.type.endsWith('MemberExpression') ? originOf(scope.file, node) : undefined
    // `Layouts.Main` is written as an import of `Main`. Any other member keeps its namespace, and means the same.
    if (origin && /^[A-Z]|^(get|with)/.test(origin.name))
      return this.#named(this.names.ofExport(scope.file, node, origin))
    switch (node.type) {
      case 'StringLiteral':
        // An attribute has entities and no escapes, so its text is no string literal.
        if (parentOf(node)?.type === 'JSXAttribute') return constant(node.value.replace(/\r?\n\s+/g, ' '))
        return { text: scope.file.textOf(node), constant: { value: node.value } }
      case 'NumericLiteral':
      case 'BooleanLiteral':
        return { text: scope.file.textOf(node), constant: { value: node.value } }
      case 'NullLiteral':
        return constant(null)
      case 'Identifier':
      case 'JSXIdentifier':
        return this.#variable(node, scope)
      case 'JSXMemberExpression':
        return this.member(of(node.object), node.property.name, scope)
      case 'MemberExpression':
      case 'OptionalMemberExpression': {
        const key = keyName(node) ?? of(node.property).constant?.value
        if (key === undefined && !of(node.property).constant) break
        return this.member(of(node.object), String(key), scope, node.type === 'OptionalMemberExpression')
      }
      case 'ConditionalExpression':
        return choice(
          of(node.test),
          () => of(node.consequent),
          () => of(node.alternate),
        )
      case 'LogicalExpression': {
        const left = of(node.left)
        const state = node.operator === '??' ? isNullish(left) : isTruthy(left)
        if (state === undefined) break
        return state === (node.operator !== '||') ? of(node.right) : left
      }
      case 'UnaryExpression':
      case 'BinaryExpression': {
        const result = this.#operation(node, scope)
        if (result) return result
        break
      }
      case 'CallExpression':
      case 'OptionalCallExpression': {
        const result = evaluateCall(this, node, scope)
        if (result) return result
        break
      }
      case 'JSXElement':
      case 'JSXFragment':
        return evaluateElement(this, node, scope)
    }
    const isObject = isFunction(node) || isClass(node) || /^(Object|Array)Expression$/.test(node.type)
    const isLoose = !/^(Array|Member|Call)Expression$|Literal$/.test(node.type)
    // A cast may be what makes the code compile.
    const text = this.copy(isObject || outer.type === 'ParenthesizedExpression' ? node : outer, scope)
    return { text, isLoose: isLoose || outer !== node, ...(isObject && { kind: 'object', source: { node, scope } }) }
  }

  /** The node's own text, with its parts evaluated. */
  copy(node: t.Node, scope: Scope): string {
    const { file } = scope
    if (node.type === 'ObjectProperty' && node.shorthand) {
      const value = this.#part(node.value, scope)
      return value === file.textOf(node) || node.value.type !== 'Identifier' ? value : `${keyName(node)}: ${value}`
    }
    if ((node.type === 'ClassMethod' || node.type === 'ObjectMethod') && node === scope.root) {
      return `(${node.params.map((param) => this.copy(param, scope)).join(', ')}) => ${this.copy(node.body, scope)}`
    }
    let text = ''
    let cursor = node.start!
    for (const child of childrenOf(node)) {
      text += file.text.slice(cursor, child.start!) + this.#part(child, scope)
      cursor = child.end!
    }
    return text + file.text.slice(cursor, node.end!)
  }

  member(object: Term, key: string, scope: Scope, isOptional = false): Term {
    const { source, constant: primitive } = object
    if (object.kind === 'Component') {
      const value = this.page.staticValue(key)
      return value ? this.ofValue(value) : UNDEFINED
    }
    if (object.text === PAGE && key === 'type') return COMPONENT
    if (object.text === PAGE && key === 'props') return this.#props()
    if (object.kind === 'props' && !this.page.maySupply(key)) return UNDEFINED
    if (object.fields) return object.fields.get(key) ?? UNDEFINED
    if (primitive && (isNullish(object) ? isOptional : !(key in Object(primitive.value)))) return UNDEFINED
    if (
      source?.node.type === 'ObjectExpression' &&
      source.node.properties.every((item) => keyName(item) !== undefined)
    ) {
      const value = propertyValue(source.node, key)
      if (value?.type !== 'ObjectMethod') return value ? this.evaluate(value, source.scope) : UNDEFINED
    }
    const text = operand(object) + accessor(key, scope.file.style, isOptional && !object.kind)
    // As in `Page.getLayout = Dashboard.getLayout`.
    const value =
      source &&
      isFunction(source.node) &&
      staticOn(this.names.project, { file: source.scope.file, node: this.#holderOf(source.node) }, key)
    if (!value) return { text }
    const { kind, source: inner } = this.ofValue(value)
    return { text, kind, source: inner }
  }

  #holderOf(fn: t.Node): t.Node {
    const parent = parentOf(fn)
    return parent?.type === 'VariableDeclarator' ? parent.id : fn
  }

  #props(): Term {
    return { text: this.page.maySupply('*') ? PROPS : '{}', kind: 'props' }
  }

  /** The props of `_app`, under whatever name. */
  #prop(node: t.Node): Term | undefined {
    const { uses } = this.page
    const role = uses?.roles.get(node)
    if (role === 'Component') return COMPONENT
    if (role === 'pageProps') return this.#props()
    const read = uses?.pageProps.find(({ references }) => references.includes(node))
    if (!read) return undefined
    return this.page.maySupply(read.key)
      ? { text: `${PROPS}[${JSON.stringify(read.key)}]`.replace(/\["(?!\d)(\w+)"\]$/, '.$1') }
      : UNDEFINED
  }

  #part(node: t.Node, scope: Scope): string {
    const isName = node.type === 'Identifier'
    const binding = scope.file.bindingOf(node)
    if (
      isName
        ? !binding || binding.identifier === node
        : !/Expression$|^JSX(Element|Fragment)$/.test(node.type) || /^(JSXEmpty|TS|Parenthesized)/.test(node.type)
    ) {
      return this.copy(node, scope)
    }
    const term = this.evaluate(node, scope)
    const isBare =
      /^(ObjectProperty|ArrayExpression|ReturnStatement|VariableDeclarator|ParenthesizedExpression|JSXExpressionContainer)$/
    return isBare.test(parentOf(node)!.type) ? term.text : operand(term)
  }

  #operation(node: t.UnaryExpression | t.BinaryExpression, scope: Scope): Term | undefined {
    if (node.type === 'UnaryExpression') {
      const term = this.evaluate(node.argument, scope)
      if (node.operator === '!' && isTruthy(term) !== undefined) return constant(!isTruthy(term))
      if (node.operator !== 'typeof') return undefined
      return term.constant
        ? constant(typeof term.constant.value)
        : isFunction(term.source?.node)
          ? constant('function')
          : undefined
    }
    const right = this.evaluate(node.right, scope)
    if (node.operator === 'in' && right.kind === 'Component')
      return constant(!!this.page.staticValue(stringValue(node.left)!))
    return comparison(node.operator, this.evaluate(node.left, scope), right)
  }

  #variable(node: t.Identifier | t.JSXIdentifier, scope: Scope): Term {
    const { file, root, values } = scope
    const binding = file.bindingOf(node)
    if (!binding) return file.isGlobal(node, 'undefined') ? UNDEFINED : { text: node.name }
    if (values.has(binding)) return values.get(binding)!
    const { declaration, identifier } = binding
    const isLocal = binding.scope !== file.program
    if (isLocal && contains(root, identifier)) return { text: node.name }
    if (isLocal && declaration.type === 'VariableDeclarator' && declaration.id === identifier && declaration.init) {
      if (isRouteHook(file, declaration.init))
        return { text: this.names.ofHook(identifier, this.copy(unwrap(declaration.init), scope)) }
      if (!binding.references.some(isWritten))
        return this.evaluate(declaration.init, { ...scope, root: declaration.init })
    }
    const text = this.names.ofBinding(file, binding)
    return binding.references.some(isWritten) ? { text } : this.#named(text)
  }

  #named(text: string): Term {
    const { definition, local } = this.names.get(text)!
    if (!definition) return { text }
    const inner: Scope = { file: definition.file, root: definition.node, values: new Map() }
    const { type } = definition.node
    if (/^(String|Numeric|Boolean)Literal$/.test(type)) {
      const literal = this.evaluate(definition.node, inner)
      return this.names.get(text)!.importable ? { ...literal, text } : literal
    }
    if (isFunction(definition.node) || isClass(definition.node) || type === 'ObjectExpression') {
      return { text, kind: 'object', source: { node: definition.node, scope: inner } }
    }
    // What is named like a component is there, wherever it comes from.
    const isComponent =
      /^[A-Z].*[a-z]/.test(local) && (type === 'CallExpression' || !!originOf(definition.file, definition.node))
    return { text, ...(isComponent && { kind: 'object' }) }
  }
}
