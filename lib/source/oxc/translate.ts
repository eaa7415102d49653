import { linesByOffset, locOfLines } from '../lines.js'
import { ALIKE, asTypeName, decodeEntities, isInChain, RENAMED, SPARSE, Untranslated, type Tree } from './shapes.js'

const SIGNATURES = /^TS(FunctionType|ConstructorType|MethodSignature|(Call|Construct)SignatureDeclaration)$/

/** Turns oxc's ESTree of one text into the tree that Babel gives for it. Throws `Untranslated` on rare syntax. */
export class Translator {
  #text: string
  #lines: Uint32Array
  #topLevel: ReadonlySet<unknown>

  constructor(text: string, topLevel: readonly unknown[]) {
    this.#text = text
    this.#topLevel = new Set(topLevel)
    this.#lines = linesByOffset(text)
  }

  loc(start: number, end: number): unknown {
    return locOfLines(this.#lines[start]!, this.#lines[end]!)
  }

  #blank(type: string, { start, end }: { start: number; end: number }): Tree {
    return { type, start, end, loc: this.loc(start, end) }
  }

  #child = (node: unknown): Tree | null => (node ? this.#node(node as Tree) : null)

  #list(nodes: unknown): (Tree | null)[] {
    return (nodes as unknown[]).map(this.#child)
  }

  /** Translates each field of `from` but those that are named. */
  #copy(from: Tree, to: Tree, except?: string[]): Tree {
    for (const key in from) {
      if (key === 'type' || key === 'start' || key === 'end' || except?.includes(key)) continue
      const value = from[key]
      const isList = Array.isArray(value)
      if ((isList ? value.length === 0 : !value) && SPARSE.has(key)) continue
      if (isList) to[key] = this.#list(value)
      else if (value && typeof value === 'object') to[RENAMED[key] ?? key] = this.#node(value as Tree)
      else if (key !== 'expression') to[key] = value
    }
    return to
  }

  #as(type: string, node: Tree, except?: string[]): Tree {
    return this.#copy(node, this.#blank(type, node), except)
  }

  /** A program or a block, whose directives Babel keeps apart. */
  block(node: Tree): Tree {
    const statements = node.body as Tree[]
    const directives: Tree[] = []
    for (const statement of statements) {
      if (typeof statement.directive !== 'string') break
      const value = { ...this.#blank('DirectiveLiteral', statement.expression as Tree), value: statement.directive }
      directives.push({ ...this.#blank('Directive', statement), value })
    }
    const { type, start, end } = node
    const body = this.#list(directives.length > 0 ? statements.slice(directives.length) : statements)
    return { type, start, end, loc: this.loc(start, end), body, directives }
  }

  #literal(node: Tree): Tree {
    const { start, end, value } = node
    if (node.regex) return { ...this.#blank('RegExpLiteral', node), ...(node.regex as object) }
    if (value === null) return this.#blank('NullLiteral', node)
    if (typeof value === 'bigint') throw new Untranslated()
    const type =
      typeof value === 'string' ? 'StringLiteral' : typeof value === 'number' ? 'NumericLiteral' : 'BooleanLiteral'
    return { type, start, end, loc: this.loc(start, end), value }
  }

  /** Babel has one node for a method and its function. */
  #method(type: string, node: Tree): Tree {
    const fn = node.value as Tree
    if (!fn.body) throw new Untranslated()
    const method = this.#copy(fn, this.#as(type, node, ['value', 'shorthand']))
    if (method.kind === 'init') method.kind = 'method'
    return method
  }

  #link(node: Tree): Tree {
    const { type, start, end } = node
    if (isInChain(node)) return Object.assign(this.#as(`Optional${type}`, node), { optional: node.optional })
    if (type === 'CallExpression') return this.#as(type, node)
    const [object, property] = [this.#node(node.object as Tree), this.#node(node.property as Tree)]
    return { type, start, end, loc: this.loc(start, end), object, property, computed: node.computed }
  }

  #attribute(node: Tree): Tree {
    const { type, start, end } = node
    const written = node.value as Tree | null
    const value = written && this.#node(written)
    if (value?.type === 'StringLiteral') value.value = decodeEntities((written!.raw as string).slice(1, -1))
    return { type, start, end, loc: this.loc(start, end), name: this.#node(node.name as Tree), value }
  }

  /** oxc drops the parentheses of `(a as B) = c`. */
  #assignment(node: Tree): Tree {
    const { type, start, left } = node as Tree & { left: Tree }
    if (left.start === start) return this.#as(type, node)
    if (left.type !== 'TSAsExpression' || left.start !== start + 1 || this.#text[left.end] !== ')')
      throw new Untranslated()
    return this.#as(type, {
      ...node,
      left: { type: 'ParenthesizedExpression', start, end: left.end + 1, expression: left },
    })
  }

  #typeScript(node: Tree): Tree {
    switch (node.type) {
      case 'TSTypeParameter':
        return Object.assign(this.#as(node.type, node, ['name']), { name: (node.name as Tree).name })
      case 'TSEnumDeclaration':
        return Object.assign(this.#as(node.type, node, ['body']), { members: this.#list((node.body as Tree).members) })
      case 'TSInterfaceHeritage':
      case 'TSClassImplements':
        return this.#as('TSExpressionWithTypeArguments', { ...node, expression: asTypeName(node.expression as Tree) })
      case 'TSTemplateLiteralType': {
        const { types, ...rest } = node
        return {
          ...this.#blank('TSLiteralType', node),
          literal: this.#as('TemplateLiteral', { ...rest, expressions: types }),
        }
      }
      case 'TSModuleDeclaration':
        if (node.kind !== 'global') throw new Untranslated()
        return this.#as(node.type, node)
    }
    if (!SIGNATURES.test(node.type)) throw new Untranslated()
    const { params, returnType, ...rest } = node
    return this.#as(node.type, { ...rest, parameters: params, typeAnnotation: returnType })
  }

  /** Most nodes are one of these, and an object literal is made several times faster than a copy. */
  #common(node: Tree): Tree | undefined {
    const { type, start, end } = node
    const loc = this.loc(start, end)
    switch (type) {
      case 'Identifier':
        if (node.typeAnnotation || node.optional || (node.decorators as Tree[] | undefined)?.length) return undefined
        return { type, start, end, loc, name: node.name }
      case 'JSXIdentifier':
        return { type, start, end, loc, name: node.name }
      case 'JSXText':
        return { type, start, end, loc, value: decodeEntities((node.raw as string).replaceAll('\r\n', '\n')) }
      case 'JSXElement': {
        const [openingElement, children] = [this.#child(node.openingElement), this.#list(node.children)]
        return { type, start, end, loc, openingElement, children, closingElement: this.#child(node.closingElement) }
      }
      case 'JSXOpeningElement': {
        if (node.typeArguments) return undefined
        const { selfClosing } = node
        return {
          type,
          start,
          end,
          loc,
          name: this.#child(node.name),
          attributes: this.#list(node.attributes),
          selfClosing,
        }
      }
      case 'JSXClosingElement':
        return { type, start, end, loc, name: this.#child(node.name) }
      case 'JSXExpressionContainer':
      case 'ExpressionStatement':
      case 'ParenthesizedExpression':
        return { type, start, end, loc, expression: this.#child(node.expression) }
      case 'BinaryExpression':
      case 'LogicalExpression': {
        const { operator } = node
        return { type, start, end, loc, left: this.#child(node.left), operator, right: this.#child(node.right) }
      }
      case 'CallExpression':
        if (node.typeArguments || isInChain(node)) return undefined
        return { type, start, end, loc, callee: this.#child(node.callee), arguments: this.#list(node.arguments) }
      case 'Property': {
        if (node.method || node.kind !== 'init') return undefined
        const { method, shorthand, computed } = node
        const key = this.#child(node.key)
        return {
          type: 'ObjectProperty',
          start,
          end,
          loc,
          key,
          value: this.#child(node.value),
          method,
          shorthand,
          computed,
        }
      }
      case 'VariableDeclarator':
        if (node.definite) return undefined
        return { type, start, end, loc, id: this.#child(node.id), init: this.#child(node.init) }
    }
    return undefined
  }

  #node(node: Tree): Tree {
    return this.#common(node) ?? this.#other(node)
  }

  #other(node: Tree): Tree {
    const { type, start, end } = node
    switch (type) {
      case 'Literal':
        return this.#literal(node)
      case 'MemberExpression':
      case 'CallExpression':
        return this.#link(node)
      case 'AssignmentExpression':
        return this.#assignment(node)
      case 'ChainExpression':
        return this.#node(node.expression as Tree)
      case 'Property':
        return this.#method('ObjectMethod', node)
      case 'JSXAttribute':
        return this.#attribute(node)
      case 'BlockStatement':
        return this.block(node)
      case 'TemplateElement': {
        // ESTree counts the backticks and `${` in.
        const inner = { start: start + 1, end: end - (node.tail ? 1 : 2) }
        return { ...this.#blank(type, inner), value: node.value, tail: node.tail }
      }
      case 'ImportExpression': {
        if (node.phase || node.options) throw new Untranslated()
        const callee = this.#blank('Import', { start, end: start + 'import'.length })
        return { ...this.#blank('CallExpression', node), callee, arguments: this.#list([node.source]) }
      }
      case 'ImportDeclaration':
      case 'ExportNamedDeclaration':
      case 'ExportDefaultDeclaration':
      case 'ExportAllDeclaration':
        // In TypeScript, oxc does not object to one inside a block.
        if (node.exported || !this.#topLevel.has(node)) throw new Untranslated()
        return this.#as(type, node, ['exported'])
      case 'MethodDefinition':
        return { static: false, ...this.#method('ClassMethod', node) }
      case 'PropertyDefinition':
        return { static: false, value: null, ...this.#as('ClassProperty', node) }
    }
    return ALIKE.has(type) ? this.#as(type, node) : this.#typeScript(node)
  }
}
