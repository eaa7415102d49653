import type * as t from '@babel/types'
import { placeOf } from '../../lib/project/place.js'
import type { SourceFile } from '../../lib/source/source-file.js'
import { contains, isCall, isMember, keyName, methodName, stringValue, unwrap } from '../../lib/source/tree.js'
import { Obstacle } from '../shared/next/obstacle.js'
import { breaksOf, exits } from './control-flow.js'

export const METHODS = ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS']

/** Statements as they run for the one method. */
interface Folded {
  text: string
  /** Nothing after it in its list runs. */
  ends?: 'function' | 'switch'
}

/** The body of a handler as it runs for one method: each test of the method is replaced by the branch that it takes. */
export class Specialiser {
  #namesMovedOut = new Set<string>()

  constructor(
    private readonly file: SourceFile,
    private readonly fn: t.Function,
    private readonly method: string,
  ) {}

  get body(): string {
    return this.#block(this.fn.body as t.BlockStatement).text.trim()
  }

  #isMethod(node: t.Node): boolean {
    const value = this.file.resolve(node)
    const request = this.file.bindingOf(this.fn.params[0])
    return !!request && isMember(value) && keyName(value) === 'method' && this.file.bindingOf(value.object) === request
  }

  #matches(node: t.Node | null): boolean | undefined {
    const name = node ? stringValue(this.file.resolve(node)) : undefined
    if (name && /^[A-Z-]+$/.test(name) && !METHODS.includes(name))
      throw new Obstacle('api-node-feature', placeOf(this.file, node!), `A route handler cannot answer ${name}.`)
    return name === undefined ? undefined : name === this.method
  }

  #test(test: t.Node): boolean | undefined {
    const node = unwrap(test)
    const not = (value: boolean | undefined): boolean | undefined => (value === undefined ? undefined : !value)
    if (node.type === 'UnaryExpression' && node.operator === '!') return not(this.#test(node.argument))
    if (node.type === 'LogicalExpression' && node.operator !== '??') {
      const left = this.#test(node.left)
      return left === undefined || left === (node.operator === '||') ? left : this.#test(node.right)
    }
    if (node.type === 'BinaryExpression' && /^[!=]==?$/.test(node.operator)) {
      const other = this.#isMethod(node.left) ? node.right : this.#isMethod(node.right) ? node.left : null
      return node.operator.startsWith('!') ? not(this.#matches(other)) : this.#matches(other)
    }
    if (!isCall(node) || methodName(node) !== 'includes' || !isMember(node.callee)) return undefined
    const list = unwrap(node.callee.object)
    if (list.type !== 'ArrayExpression' || node.arguments.length !== 1 || !this.#isMethod(node.arguments[0]!))
      return undefined
    const matches = list.elements.map((item) => this.#matches(item))
    return matches.includes(undefined) ? undefined : matches.includes(true)
  }

  #block(block: t.BlockStatement): Folded {
    return this.#list(block.body, block.start! + 1, block.end! - 1)
  }

  /** Each statement takes along the comments above it and the one on its line. */
  #list(statements: t.Node[], start: number, end?: number): Folded {
    const { text } = this.file
    const result: Folded = { text: '' }
    let cursor = start
    for (const statement of statements) {
      const gap = text.slice(cursor, statement.start!)
      const remark = /^[ \t]*\/\/[^\r\n]*/.exec(text.slice(statement.end!))?.[0] ?? ''
      cursor = statement.end! + remark.length
      if (result.ends && statement.type !== 'FunctionDeclaration') continue
      const folded = this.#statement(statement)
      if (folded.text.trim()) result.text += `${gap.includes('\n') ? gap : `\n${gap}`}${folded.text.trim()}${remark}`
      result.ends ??= folded.ends
    }
    if (end !== undefined && (!result.ends || exits(statements.at(-1))))
      result.text += text.slice(cursor, end).trimEnd()
    return result
  }

  /** The braces stay where a name of the branch would meet another. */
  #withoutBraces(scope: t.Node, folded: Folded): Folded {
    const { file, fn } = this
    const names = file.bindings.filter((binding) => binding.scope === scope).map(({ name }) => name)
    const isOuter = (node: t.Node): boolean => {
      const home = file.bindingOf(node)?.scope
      return !home || (home !== scope && contains(home, scope))
    }
    const others = [...file.referencesIn(fn), ...file.bindings.map(({ identifier }) => identifier)]
    const clashes =
      names.some((name) => this.#namesMovedOut.has(name)) ||
      others.some((node) => names.includes(node.name) && contains(fn, node) && isOuter(node))
    for (const name of names) this.#namesMovedOut.add(name)
    return clashes ? { ...folded, text: `{\n${folded.text.trim()}\n}` } : folded
  }

  #switch(node: t.SwitchStatement): Folded | undefined {
    const matches = node.cases.map(({ test }) => (test ? this.#matches(test) : false))
    const lastOf = (list: t.Node[]): t.Node | undefined => {
      const last = list.at(-1)
      return last?.type === 'BlockStatement' ? lastOf(last.body) : last
    }
    const endings = node.cases.flatMap(({ consequent }) => [lastOf(consequent), ...consequent])
    if (matches.includes(undefined) || breaksOf(node).some((jump) => !endings.includes(jump))) return undefined
    const first = matches.includes(true) ? matches.indexOf(true) : node.cases.findIndex(({ test }) => !test)
    const result: Folded = { text: '' }
    for (const { consequent, test, start } of first < 0 ? [] : node.cases.slice(first)) {
      const { text, ends } = this.#list(consequent, this.file.text.indexOf(':', test?.end ?? start!) + 1)
      result.text += text
      if (ends === 'function') result.ends = ends
      if (ends) break
    }
    return this.#withoutBraces(node, result)
  }

  #statement(node: t.Node): Folded {
    const { file } = this
    if (node.type === 'BreakStatement' && !node.label) return { text: '', ends: 'switch' }
    if (node.type === 'BlockStatement') return this.#withoutBraces(node, this.#block(node))
    if (node.type === 'TryStatement') {
      const { text, ends } = this.#block(node.block)
      if (!text.trim() && !node.finalizer) return { text }
      const isEnd = ends && (!node.handler || exits(node.handler.body))
      const rest = file.text.slice(node.block.end!, node.end!)
      return { text: `try {\n${text.trim()}\n}${rest}`, ends: isEnd ? ends : undefined }
    }
    const taken = node.type === 'IfStatement' ? this.#test(node.test) : undefined
    if (node.type === 'IfStatement' && taken !== undefined) {
      const branch = taken ? node.consequent : node.alternate
      return branch ? this.#statement(branch) : { text: '' }
    }
    const folded = node.type === 'SwitchStatement' && this.#isMethod(node.discriminant) && this.#switch(node)
    return folded || { text: file.textOf(node), ends: exits(node) ? 'function' : undefined }
  }
}
