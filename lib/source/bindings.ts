import type { Node } from '@babel/types'
import type * as t from '@babel/types'
import { VISITOR_KEYS } from './babel.js'
import { keepOnlyLines } from './lines.js'
import { boundIdentifiers, isFunction, parentOf, setParent } from './tree.js'

export type Reference = t.Identifier | t.JSXIdentifier

export interface Binding {
  name: string
  kind: 'import' | 'const' | 'let' | 'var' | 'param' | 'function' | 'class' | 'type'
  identifier: t.Identifier
  /** The declarator, import specifier, function, class or type that declares it. */
  declaration: Node
  /** The node that opens its scope: the program, a function, a block. */
  scope: Node
  /** Reads and writes, in types too, in source order. */
  references: Reference[]
}

export interface FileIndex {
  nodesByType: Map<string, Node[]>
  bindings: Binding[]
  /** From a reference, or from the identifier that declares it. */
  bindingByNode: Map<Node, Binding>
  /** Every reference, bound or not, in source order. */
  references: Reference[]
}

type Meaning = 'value' | 'type' | 'either'

interface Scope {
  node: Node
  parent?: Scope
  values?: Map<string, Binding>
  types?: Map<string, Binding>
}

/** Far above what people write, and low enough for every walk that recurses. */
const MAX_DEPTH = 1000

const BLOCK_SCOPES = new Set([
  ...['BlockStatement', 'StaticBlock', 'SwitchStatement', 'CatchClause', 'TSModuleBlock', 'ClassExpression'],
  ...['ForStatement', 'ForInStatement', 'ForOfStatement'],
])
const TYPE_DECLARATIONS = new Set([
  'TSInterfaceDeclaration',
  'TSTypeAliasDeclaration',
  'TypeAlias',
  'InterfaceDeclaration',
])
// Most nodes of a file are one of these, and need not be asked.
const DECLARES_NOTHING = new Set(
  Object.keys(VISITOR_KEYS).filter((type) =>
    /^JSX|(Member|Call|Object|Logical|Binary)Expression$|[^e]Literal$/.test(type),
  ),
).add('ObjectProperty')
const TYPE_USES = new Set(['TSTypeReference', 'TSExpressionWithTypeArguments', 'GenericTypeAnnotation'])
const NAME_KEYS = new Set(['label', 'id', 'imported', 'exported', 'meta', 'qualifier', 'name'])

/** What an identifier refers to in its place, or nothing where it is only a name, as `b` in `a.b`. */
function meaningOf(node: Reference, parent: Node, key: string): Meaning | undefined {
  if (node.type === 'JSXIdentifier') {
    if (parent.type === 'JSXMemberExpression') return key === 'object' && node.name !== 'this' ? 'value' : undefined
    const isTag = parent.type === 'JSXOpeningElement' || parent.type === 'JSXClosingElement'
    return isTag && !/^[a-z]|-/.test(node.name) ? 'value' : undefined
  }
  if (TYPE_USES.has(parent.type)) return 'type'
  if (parent.type === 'TSQualifiedName') return key === 'left' ? 'either' : undefined
  if (key === 'key' || key === 'property') return 'computed' in parent && parent.computed ? 'value' : undefined
  if (parent.type === 'ExportSpecifier') {
    return key === 'local' && !(parentOf(parent) as t.ExportNamedDeclaration).source ? 'either' : undefined
  }
  if (parent.type === 'ExportDefaultDeclaration') return 'either'
  return NAME_KEYS.has(key) ? undefined : 'value'
}

function hasTypeParameter(node: Node, name: string): boolean {
  const isGeneric = isFunction(node) || node.type === 'TSTypeAliasDeclaration' || node.type === 'TSInterfaceDeclaration'
  const parameters = isGeneric && node.typeParameters?.type !== 'Noop' ? node.typeParameters?.params : []
  return parameters?.some((parameter) => parameter.name === name) ?? false
}

function lookUp(scope: Scope | undefined, { name, start }: Reference, meaning: Meaning): Binding | undefined {
  for (let current = scope; current; current = current.parent) {
    const { node } = current
    if (meaning === 'type' && hasTypeParameter(node, name)) return undefined
    const found = (meaning !== 'type' && current.values?.get(name)) || (meaning !== 'value' && current.types?.get(name))
    // A default value, as in `(b = a) => { const a }`, does not see what the body declares.
    const isHidden =
      found && isFunction(node) && start! < node.body.start! && found.identifier.start! > node.body.start!
    if (found && !isHidden) return found
  }
  return undefined
}

/**
 * Links parents, groups nodes by type and resolves names, in one walk. Neither ready-made analysis serves:
 * jscodeshift's has no block scopes, and Babel's misses the references in types.
 */
export function indexFile(program: t.Program): FileIndex {
  const index: FileIndex = { nodesByType: new Map(), bindings: [], bindingByNode: new Map(), references: [] }
  const uses: [Reference, Scope, Meaning][] = []
  const names = new Set<Node>()
  let depth = 0

  function declare(scope: Scope, target: Node | null | undefined, kind: Binding['kind'], declaration: Node): void {
    for (const identifier of boundIdentifiers(target)) {
      const { name } = identifier
      const table = kind === 'type' ? (scope.types ??= new Map()) : (scope.values ??= new Map())
      let binding: Binding | undefined = table.get(name)
      if (!binding) {
        binding = { name, kind, identifier, declaration, scope: scope.node, references: [] }
        index.bindings.push(binding)
        table.set(name, binding)
        if (kind === 'import' || kind === 'class') (scope.types ??= new Map()).set(name, binding)
      }
      names.add(identifier)
      index.bindingByNode.set(identifier, binding)
    }
  }

  function declareVariables(node: t.VariableDeclaration, scope: Scope): void {
    const kind = node.kind === 'var' || node.kind === 'let' ? node.kind : 'const'
    let home = scope
    while (kind === 'var' && home.parent && !isFunction(home.node)) home = home.parent
    for (const declarator of node.declarations) declare(home, declarator.id, kind, declarator)
  }

  function declareFrom(node: Node, outer: Scope, inner: Scope): void {
    if (isFunction(node)) {
      if ('id' in node) declare(node.type === 'FunctionDeclaration' ? outer : inner, node.id, 'function', node)
      for (const param of node.params) declare(inner, param, 'param', node)
    } else if (node.type === 'VariableDeclaration') declareVariables(node, outer)
    else if (node.type === 'ImportDeclaration')
      for (const item of node.specifiers) declare(outer, item.local, 'import', item)
    else if (node.type === 'CatchClause') declare(inner, node.param, 'param', node)
    else if (node.type === 'ClassDeclaration' || node.type === 'ClassExpression') declare(inner, node.id, 'class', node)
    else if (node.type === 'TSEnumDeclaration' || node.type === 'TSImportEqualsDeclaration')
      declare(outer, node.id, 'class', node)
    else if (node.type === 'TSModuleDeclaration' && node.kind !== 'global') declare(outer, node.id, 'class', node)
    else if (TYPE_DECLARATIONS.has(node.type)) declare(outer, (node as t.TypeAlias).id, 'type', node)
    else if (node.type.startsWith('TS')) {
      // The parameters of a signature, as in `(router: R) => void`, bind nothing.
      const params = 'parameters' in node ? node.parameters : 'params' in node ? node.params : []
      for (const param of params) for (const identifier of boundIdentifiers(param)) names.add(identifier)
    }
  }

  function visit(node: Node, parent: Node, key: string, outer: Scope): void {
    const { type } = node
    setParent(node, parent)
    keepOnlyLines(node)
    const sameType = index.nodesByType.get(type)
    if (sameType) sameType.push(node)
    else index.nodesByType.set(type, [node])

    let scope = outer
    if (type === 'Identifier' || type === 'JSXIdentifier') {
      const meaning = names.has(node) ? undefined : meaningOf(node, parent, key)
      if (meaning) uses.push([node, outer, meaning])
      if (type === 'JSXIdentifier') return
    } else if (!DECLARES_NOTHING.has(type)) {
      const opensScope =
        isFunction(node) || TYPE_DECLARATIONS.has(type) || (BLOCK_SCOPES.has(type) && !isFunction(parent))
      if (opensScope) scope = { node, parent: outer }
      declareFrom(node, outer, scope)
    }
    if (++depth > MAX_DEPTH) throw new RangeError('The code is nested too deeply to parse')
    visitChildren(node, VISITOR_KEYS[type] ?? [], scope)
    depth--
  }

  function visitChildren(node: Node, keys: string[], inner: Scope): void {
    for (const key of keys) {
      const child = node[key as keyof Node] as unknown as Node | (Node | null)[] | null | undefined
      // `switch (a)` and the method name `[a]() {}` are read outside the scope that their node opens.
      const scope = inner.node === node && (key === 'discriminant' || key === 'key') ? inner.parent! : inner
      if (!Array.isArray(child)) {
        if (child) visit(child, node, key, scope)
      } else for (const item of child) if (item) visit(item, node, key, scope)
    }
  }

  visitChildren(program, VISITOR_KEYS.Program!, { node: program })
  for (const [reference, scope, meaning] of uses.sort(([a], [b]) => a.start! - b.start!)) {
    index.references.push(reference)
    const binding = lookUp(scope, reference, meaning)
    binding?.references.push(reference)
    if (binding) index.bindingByNode.set(reference, binding)
  }
  return index
}
