// Code as a string that is the same however the code is laid out, quoted, commented or typed.
import type * as t from '@babel/types'
import { definitionOf } from '../../../lib/analysis/definitions.js'
import { valueAt } from '../../../lib/analysis/value.js'
import type { Project } from '../../../lib/project/model.js'
import { stemOf } from '../../../lib/project/paths.js'
import { VISITOR_KEYS } from '../../../lib/source/babel.js'
import type { Binding } from '../../../lib/source/bindings.js'
import { isEffectCall } from '../../../lib/source/hooks.js'
import { originOf, type Origin } from '../../../lib/source/imported.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import {
  declaratorOf,
  findAll,
  isCall,
  isFunction,
  isMember,
  keyName,
  methodName,
  parentOf,
  stringValue,
  unwrap,
  type Call,
} from '../../../lib/source/tree.js'
import { appFolderOf } from '../../shared/next/app-paths.js'
import { valuesOf } from '../../shared/next/app-values.js'
import { isHelperFile } from '../../shared/helpers/locate.js'

/** Which of these a run writes depends on the routes that it moves, and a person may pick yet another. */
const STAND_INS: Record<string, string> = {
  'next/head': 'Head',
  'next/link': 'a',
  'next/script': 'script',
  'next/error': 'Error',
  head: 'Head',
  link: 'a',
  script: 'script',
  'next-error': 'Error',
  useCompatRouter: 'useRouter',
  useRoutePattern: 'usePathname',
  useSafeSearchParams: 'useSearchParams',
  useRouteParams: 'useParams',
  useHydratedParams: 'useParams',
}

/** What a router has, and the hook that gives the same. */
const ROUTER_FIELDS = new Map([
  ['useRouter().pathname', 'usePathname()'],
  ['useRouter().route', 'usePathname()'],
  ['useRouter().asPath', 'useAsPath()'],
])

/** Whether a normal form only reads the router. Such a value is spelt out wherever it is used, whatever its name. */
export const isRouterRead = (form: string): boolean => /^use(Router|Pathname|AsPath)\(\)(\.\w+)?$/.test(form)

const fieldOf = (object: string, key: string | number): string =>
  ROUTER_FIELDS.get(`${object}.${key}`) ?? `${object}.${key}`

const TYPE_KEYS = /^(typeAnnotation|typeParameters|typeArguments|returnType|superTypeParameters|superTypeArguments)$/
const FLAGS = ['operator', 'computed', 'async', 'generator', 'pattern', 'flags'] as const

export const isJsx = (node: t.Node): node is t.JSXElement | t.JSXFragment =>
  node.type === 'JSXElement' || node.type === 'JSXFragment'

/** The nodes directly below one, types aside. */
export const childNodesOf = (node: t.Node): t.Node[] =>
  VISITOR_KEYS[node.type]!.filter((key) => !TYPE_KEYS.test(key))
    .flatMap((key) => node[key as keyof t.Node] as unknown as t.Node | null | undefined)
    .filter((child) => !!child)

/** The shell's `children`, which is the page. */
export function isSlot(file: SourceFile, node: t.Node): boolean {
  if (isMember(node)) return keyName(node) === 'children'
  const identifier = file.bindingOf(node)?.identifier
  const property = identifier && identifier !== node ? parentOf(identifier) : undefined
  return property?.type === 'ObjectProperty' && keyName(property) === 'children'
}

/** Whether a statement or a prop does nothing but call `prefetch`. A run removes that where the URL must wait for the click. */
export function onlyPrefetches(project: Project, file: SourceFile, node: t.Node): boolean {
  if (!/^(ExpressionStatement|IfStatement|ForOfStatement|JSXAttribute)$/.test(node.type)) return false
  if (!file.mayMention(/prefetch/)) return false
  const calls = [...findAll(node, 'CallExpression'), ...findAll(node, 'OptionalCallExpression')]
  const others = ['AssignmentExpression', 'ReturnStatement', 'ThrowStatement', 'JSXElement'] as const
  // The second half is for `const { prefetch } = useRouter()`.
  const isPrefetch = (call: Call): boolean =>
    methodName(call) === 'prefetch' ||
    valuesOf(project)
      .of(valueAt(file, call.callee))
      .every(({ library }) => library?.name.endsWith('.prefetch'))
  const isPlumbing = (call: Call): boolean =>
    /^(forEach|catch)$/.test(methodName(call) ?? '') || isEffectCall(file, call)
  return (
    calls.some(isPrefetch) &&
    calls.every((call) => isPrefetch(call) || isPlumbing(call)) &&
    others.every((type) => findAll(node, type).length === 0)
  )
}

export class NormalForm {
  #values = new Map<Binding, string | undefined>()

  /** `sharedNames` are declared in both copies. Any other variable was perhaps renamed, and goes by its value. */
  constructor(
    private readonly project: Project,
    private readonly file: SourceFile,
    private readonly sharedNames: ReadonlySet<string>,
  ) {}

  /** Markup and the page count only as being there: their elements are compared one by one. */
  of(outer: t.Node): string {
    const node = unwrap(outer)
    if (isJsx(node) || isSlot(this.file, node)) return 'markup'
    const text = stringValue(node)
    if (text !== undefined) return JSON.stringify(parentOf(node)?.type === 'JSXAttribute' ? text : text.trim())
    const origin = originOf(this.file, node)
    if (origin) return this.#ofImport(node, origin)
    const binding = this.file.bindingOf(node)
    if (binding) return this.#ofBinding(binding)
    if (node.type === 'Identifier' || node.type === 'JSXIdentifier') return node.name
    if (node.type === 'JSXExpressionContainer') return this.of(node.expression)
    if (node.type === 'TemplateElement') return node.value.raw.replace(/[\s;]/g, '')
    if (node.type === 'BlockStatement') {
      const body = node.body.filter(
        (item) => item.type !== 'EmptyStatement' && !onlyPrefetches(this.project, this.file, item),
      )
      return body.length === 1 ? this.of(body[0]!) : `{ ${this.#ofAll(body)} }`
    }
    if (node.type === 'ExpressionStatement') return this.of(node.expression)
    if (node.type === 'ReturnStatement' && node.argument) return `return ${this.of(node.argument)}`
    if (isFunction(node)) {
      const body = node.body.type === 'BlockStatement' ? this.of(node.body) : `return ${this.of(node.body)}`
      return `${keyName(node) ?? ''}(${this.#ofAll(node.params)}) => ${body}`
    }
    const key = keyName(node)
    if (key !== undefined && node.type === 'ObjectProperty') return `${key}: ${this.of(node.value)}`
    if (key !== undefined && isMember(node)) return fieldOf(this.of(node.object), key)
    // A run puts this helper around `getInitialProps` where that fetches.
    if (isCall(node) && this.of(node.callee) === 'withFreshFetch') return this.#ofAll(node.arguments)
    // The routes that a hook is told of are added after the copy is made.
    if (isCall(node) && /^use(Pathname|Router)$/.test(this.of(node.callee))) return `${this.of(node.callee)}()`
    if (isCall(node)) return `${this.of(node.callee)}(${this.#ofAll(node.arguments)})`
    const value = 'value' in node && typeof node.value !== 'object' ? node.value : ''
    const flags = FLAGS.map((flag) => node[flag as keyof t.Node] || '').join('')
    return `${node.type}${flags}[${String(value ?? '')}${this.#ofAll(childNodesOf(node))}]`
  }

  /** For `const mode = 'dark'`, where the other copy has no `mode`: its value then stands wherever it is used. */
  isComparedByItsUses({ id, init }: t.VariableDeclarator): boolean {
    const binding = this.file.bindingOf(id)
    const isLiteral = !!init && /^(String|Numeric|Boolean)Literal$/.test(unwrap(init).type)
    return (
      isLiteral && binding?.kind === 'const' && binding.references.length > 0 && !this.sharedNames.has(binding.name)
    )
  }

  /** The file of the app, or the package, that a specifier means. */
  moduleOf(specifier: string): string {
    return this.project.resolve(this.file.path, specifier) ?? specifier
  }

  #ofAll(nodes: t.Node[]): string {
    return nodes.map((node) => this.of(node)).join(', ')
  }

  #ofImport(node: t.Node, { source, name }: Origin): string {
    const module = this.moduleOf(source)
    const isHelper = this.project.has(module) && isHelperFile(this.project, module)
    if (isHelper || /^next\//.test(module)) {
      const id = name !== 'default' ? name : isHelper ? stemOf(module) : module
      return Object.hasOwn(STAND_INS, id) ? STAND_INS[id]! : id
    }
    // A declaration may have moved from one file of the shell to another.
    if (module.startsWith(`${appFolderOf(this.project)}/`)) return this.file.bindingOf(node)?.name ?? name
    const { file, node: definition } = definitionOf(this.project, { file: this.file, node })
    // Through a barrel or straight from its file, it is one thing.
    const id = declaratorOf(definition)?.id ?? ('id' in definition ? definition.id : undefined)
    const isDefinedInApp = file.path !== this.file.path && !originOf(file, definition)
    return isDefinedInApp ? `${file.path}#${id?.type === 'Identifier' ? id.name : name}` : `${module}#${name}`
  }

  #ofBinding(binding: Binding): string {
    const value = this.#valueOf(binding)
    return value !== undefined && (isRouterRead(value) || !this.sharedNames.has(binding.name)) ? value : binding.name
  }

  /** What a variable starts as, if that can stand for it. */
  #valueOf(binding: Binding): string | undefined {
    const { declaration, identifier, kind } = binding
    const holder = parentOf(identifier)!
    const position = keyName(holder) ?? childNodesOf(holder).indexOf(identifier)
    if (kind === 'param') return `param ${position}`
    if (declaration.type !== 'VariableDeclarator' || !declaration.init || isFunction(unwrap(declaration.init)))
      return undefined
    if (!this.#values.has(binding)) {
      // A value may mention its own variable.
      this.#values.set(binding, undefined)
      const value = this.of(declaration.init)
      this.#values.set(binding, holder === declaration ? value : fieldOf(value, position))
    }
    return this.#values.get(binding)
  }
}
