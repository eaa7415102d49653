// Code is compared piece by piece, so that what a user adds to the shell, or moves to another file, is no difference.
import type * as t from '@babel/types'
import type { Project } from '../../../lib/project/model.js'
import { attributeName } from '../../../lib/source/attributes.js'
import { dependenciesOf, isEffectCall } from '../../../lib/source/hooks.js'
import { originOf } from '../../../lib/source/imported.js'
import { isClass } from '../../../lib/source/module-exports.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { isCall, isFunction, unwrap, type Call } from '../../../lib/source/tree.js'
import { isHelperFile } from '../../shared/helpers/locate.js'
import { childNodesOf, isJsx, isRouterRead, isSlot, NormalForm, onlyPrefetches } from './normal-form.js'

/** A statement, a condition, an element, one of its props, or the like. */
export interface Piece {
  /** The same for two pieces that do the same. */
  key: string
  kind: 'wrapper' | 'condition' | 'element' | 'prop' | 'page' | 'code'
  file: SourceFile
  node: t.Node
  /** The keys of the wrappers and conditions that it is below, and of the early returns that come first. */
  context: readonly string[]
  /** The function that it is in. */
  owner?: t.Node
  /** Set if it is no code of its own, and only says that no path to the page avoids another piece. */
  isSummary?: boolean
}

type Position = Pick<Piece, 'context' | 'owner'>

const below = (position: Position, key: string): Position => ({ ...position, context: [...position.context, key] })

/** Props that a run adds or takes away, depending on the routes that it moves. */
const ADAPTED_PROP = /^(prefetch|suppressHydrationWarning|passHref|legacyBehavior|strategy)$/

const TYPE_DECLARATION = /^TS(TypeAlias|Interface|Module|DeclareFunction)|^(TypeAlias|InterfaceDeclaration)$/

const has = (node: t.Node, test: (node: t.Node) => boolean): boolean =>
  test(node) || childNodesOf(node).some((child) => has(child, test))

const endsEarly = (node: t.Node): boolean =>
  node.type === 'BlockStatement' ? node.body.some(endsEarly) : /^(Return|Throw)Statement$/.test(node.type)

class PieceReader {
  readonly pieces: Piece[] = []

  constructor(
    private readonly project: Project,
    private readonly file: SourceFile,
    private readonly form: NormalForm,
  ) {}

  statements(nodes: t.Node[], start: Position): void {
    let position = start
    for (const node of nodes) {
      this.#read(node, position)
      if (node.type === 'IfStatement' && endsEarly(node.consequent))
        position = below(position, `unless ${this.form.of(node.test)}`)
    }
  }

  #add(kind: Piece['kind'], key: string, node: t.Node, position: Position): void {
    this.pieces.push({ kind, key, file: this.file, node, ...position })
  }

  #isSlot = (node: t.Node): boolean => isSlot(this.file, node)

  #renders(node: t.Node): boolean {
    return has(node, (inner) => isJsx(inner) || this.#isSlot(inner))
  }

  #read(outer: t.Node | null | undefined, position: Position): void {
    const node = outer && unwrap(outer)
    if (!node || TYPE_DECLARATION.test(node.type) || /^(EmptyStatement|JSXEmptyExpression)$/.test(node.type)) return
    if (onlyPrefetches(this.project, this.file, node)) return
    if (this.#isSlot(node)) return this.#add('page', '{children}', node, position)
    if (isCall(node) && isEffectCall(this.file, node)) return this.#effect(node, position)
    switch (node.type) {
      case 'ImportDeclaration':
        if (node.specifiers.length > 0 || node.importKind === 'type') return
        return this.#add('code', `import ${this.form.moduleOf(node.source.value)}`, node, position)
      case 'ExportNamedDeclaration':
      case 'ExportDefaultDeclaration':
        return node.declaration?.type === 'Identifier' ? undefined : this.#read(node.declaration, position)
      case 'BlockStatement':
        return this.statements(node.body, position)
      case 'ExpressionStatement':
      case 'JSXExpressionContainer':
        return this.#read(node.expression, position)
      case 'ReturnStatement':
        return this.#read(node.argument, position)
      case 'VariableDeclaration':
        return node.declarations.forEach((declarator) => this.#declarator(declarator, position))
      case 'IfStatement':
      case 'ConditionalExpression':
        return this.#choice(node, node.test, [node.consequent, node.alternate], position)
      case 'JSXFragment':
        return node.children.forEach((child) => this.#read(child, position))
      case 'JSXElement':
        return this.#element(node, position)
      case 'JSXText':
        return node.value.trim() ? this.#add('code', node.value.replace(/\s/g, ''), node, position) : undefined
    }
    if (node.type === 'StringLiteral' && !node.value.trim()) return
    if (node.type === 'LogicalExpression' && node.operator === '&&' && this.#renders(node.right))
      return this.#choice(node, node.left, [node.right], position)
    if (isFunction(node) && this.#renders(node)) return this.#read(node.body, { ...position, owner: node })
    if (isClass(node)) return node.body.body.forEach((member) => this.#read(member, position))
    this.#add('code', this.form.of(node), node, position)
    this.#markupIn(node, position)
  }

  /** The markup that the normal form of a node leaves out. */
  #markupIn(node: t.Node, position: Position): void {
    if (isJsx(node)) return this.#read(node, position)
    for (const child of childNodesOf(node)) this.#markupIn(child, position)
  }

  #declarator(node: t.VariableDeclarator, position: Position): void {
    const value = node.init && unwrap(node.init)
    if (!value || isRouterRead(this.form.of(value)) || this.form.isComparedByItsUses(node)) return
    if (this.#renders(value)) return this.#read(value, position)
    // `const { user } = useAuth()` is still there when it has become `const { user, signOut } = useAuth()`.
    const targets = node.id.type === 'ObjectPattern' ? node.id.properties : [node.id]
    for (const target of targets) this.#add('code', `${this.form.of(target)} = ${this.form.of(value)}`, node, position)
  }

  #choice(node: t.Node, test: t.Node, [then, otherwise]: (t.Node | null | undefined)[], position: Position): void {
    const condition = this.form.of(test)
    this.#add('condition', `when ${condition}`, node, position)
    this.#add('condition', `unless ${condition}`, node, position)
    this.#read(then, below(position, `when ${condition}`))
    this.#read(otherwise, below(position, `unless ${condition}`))
  }

  /** Each dependency is a piece, since a run may have added one. */
  #effect(call: Call, position: Position): void {
    const list = dependenciesOf(this.file, call) && unwrap(call.arguments[1]!)
    const key = `effect ${this.form.of(call.arguments[0] ?? call.callee)}`
    this.#add('code', call.arguments[1] ? key : `${key} on every render`, call, position)
    for (const item of list ? childNodesOf(list) : [])
      this.#add('code', `${key} on ${this.form.of(item)}`, call, position)
  }

  #element(element: t.JSXElement, position: Position): void {
    const { openingElement, children } = element
    const tag = this.form.of(openingElement.name)
    const isWrapper = children.some((child) => has(child, this.#isSlot))
    const key = isWrapper ? `<${tag}> around the page` : `<${tag}>`
    const home = this.project.resolve(this.file.path, originOf(this.file, openingElement.name)?.source ?? '')
    // The helpers around the page, such as `<HeadProvider>`, are a run's own additions.
    const isSkipped = (isWrapper && !!home && isHelperFile(this.project, home)) || tag === 'react#Fragment'
    const attributes = openingElement.attributes.filter(
      (item) =>
        item.type !== 'JSXAttribute' ||
        !(ADAPTED_PROP.test(attributeName(item) ?? '') || onlyPrefetches(this.project, this.file, item)),
    )
    if (!isSkipped && tag !== 'Head') this.#add(isWrapper ? 'wrapper' : 'element', key, element, position)
    for (const item of isSkipped && home ? [] : attributes) {
      const value = item.type === 'JSXAttribute' ? item.value : item.argument
      const name = item.type === 'JSXAttribute' ? this.file.textOf(item.name) : '...'
      this.#add('prop', `<${tag} ${name}=${value ? this.form.of(value) : 'BooleanLiteral[true]'}>`, item, position)
      if (value) this.#markupIn(value, position)
    }
    for (const child of children) this.#read(child, isSkipped ? position : below(position, key))
  }
}

/** That a wrapper or a condition stands before the page on every path through its function is a piece too. */
function inescapable(pieces: readonly Piece[]): Piece[] {
  const isInescapable = ({ key, owner }: Piece): boolean => {
    const slots = pieces.filter((other) => other.kind === 'page' && other.owner === owner)
    return slots.length > 0 && slots.every(({ context }) => context.includes(key))
  }
  return pieces.filter(isInescapable).map((piece) => ({ ...piece, key: `always ${piece.key}`, isSummary: true }))
}

/** The pieces of some files, to be compared with those of `others`. */
export function piecesOf(project: Project, files: readonly SourceFile[], others: readonly SourceFile[]): Piece[] {
  const sharedNames = new Set(others.flatMap(({ bindings }) => bindings.map(({ name }) => name)))
  return files.flatMap((file) => {
    const reader = new PieceReader(project, file, new NormalForm(project, file, sharedNames))
    reader.statements(file.program.body, { context: [] })
    return [...reader.pieces, ...inescapable(reader.pieces)]
  })
}

/**
 * Those of `pieces` that are not among `others`, or are there outside a wrapper or a condition that they were inside.
 * Nesting is judged within one function only, so a wrapper may have moved to a component of its own.
 */
export function missingFrom(others: readonly Piece[], pieces: readonly Piece[]): Piece[] {
  const isNestedAs = (piece: Piece, twin: Piece): boolean =>
    piece.context.every(
      (key) => twin.context.includes(key) || !others.some((other) => other.key === key && other.owner === twin.owner),
    )
  const unmatched = new Set(others)
  return pieces.filter((piece) => {
    const twins = [...unmatched].filter((other) => other.key === piece.key && isNestedAs(piece, other))
    const twin = twins.find(({ context }) => String(context) === String(piece.context)) ?? twins[0]
    // A second `<meta>` is told from the first by its props, and the page is mentioned once in each file that passes it on.
    if (twin && /^(wrapper|condition|code)$/.test(piece.kind)) unmatched.delete(twin)
    return !twin
  })
}
