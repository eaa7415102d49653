import type * as t from '@babel/types'
import type { Binding } from '../../../../lib/source/bindings.js'
import type { SourceFile } from '../../../../lib/source/source-file.js'
import * as tree from '../../../../lib/source/tree.js'

/** The calls in `_app.getInitialProps` that run the page's own. */
export const pageCallsIn = (fn: t.Function): tree.Call[] =>
  [...tree.findAll(fn.body, 'CallExpression'), ...tree.findAll(fn.body, 'OptionalCallExpression')].filter(
    (call) => tree.methodName(call) === 'getInitialProps',
  )

/** Tells whether `_app.getInitialProps` hands on what the page's own returns, unread and unchanged. */
export class PageResults {
  readonly #calls: t.Node[]
  readonly #seen = new Set<t.Node>()
  readonly #bindings = new Set<Binding>()

  constructor(
    private readonly file: SourceFile,
    private readonly fn: t.Function,
  ) {
    this.#calls = pageCallsIn(fn)
  }

  /** Whether the expression is that result, or the empty object that stands for none. */
  isResult(outer: t.Node): boolean {
    const node = tree.unwrap(outer)
    this.#seen.add(node)
    if (node.type === 'AwaitExpression') return this.isResult(node.argument)
    if (node.type === 'ConditionalExpression') return this.isResult(node.consequent) && this.isResult(node.alternate)
    if (node.type === 'LogicalExpression')
      return (node.operator === '&&' || this.isResult(node.left)) && this.isResult(node.right)
    if (node.type === 'ObjectExpression')
      return node.properties.every((item) => item.type === 'SpreadElement' && this.isResult(item.argument))
    if (tree.isMember(node)) return tree.keyName(node) === 'pageProps' && this.isResult(node.object)
    return this.#calls.includes(node) || this.#holdsResult(this.file.bindingOf(node))
  }

  /** Once all that is returned has been asked about: a use of the result that is something else. */
  get otherUse(): t.Node | undefined {
    const reads = [...this.#bindings].flatMap(({ references }) => references.filter((node) => !tree.isWritten(node)))
    return [...this.#calls, ...reads].find((node) => !this.#seen.has(node))
  }

  #holdsResult(binding: Binding | undefined): boolean {
    if (binding?.declaration.type !== 'VariableDeclarator' || !tree.contains(this.fn, binding.declaration)) return false
    if (this.#bindings.has(binding)) return true
    this.#bindings.add(binding)
    const { init } = binding.declaration
    const writes = binding.references.filter(tree.isWritten).map((node) => tree.parentOf(node)!)
    return (
      (!init || this.isResult(init)) &&
      writes.every((write) => write.type === 'AssignmentExpression' && this.isResult(write.right))
    )
  }
}
