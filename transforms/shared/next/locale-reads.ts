import type * as t from '@babel/types'
import { definitionOf } from '../../../lib/analysis/definitions.js'
import { packageNameOf } from '../../../lib/project/installed.js'
import type { Place, Project } from '../../../lib/project/model.js'
import { placeOf } from '../../../lib/project/place.js'
import { originOf } from '../../../lib/source/imported.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import {
  callOf,
  isCall,
  isFunction,
  isMember,
  isWritten,
  keyName,
  parentOf,
  propertyValue,
  unwrap,
} from '../../../lib/source/tree.js'
import { helperFolder, helperPath, isHelperFile } from '../helpers/locate.js'
import { rootOf } from './definitions.js'

export interface LocaleRead extends Place {
  /** What the file does, to follow its name in a sentence: "reads `locale`". */
  what: string
}

const FIELDS = new Set(['locale', 'locales', 'defaultLocale', 'domainLocales', 'isLocaleDomain'])
const MAY_NAME_LOCALE = /locale/i

/** The keys under which Next.js hands out an object with those fields: `request.nextUrl`, `props.router`. */
const HOLDERS = new Set(['router', 'nextUrl', 'ctx', '__NEXT_DATA__'])

/** Packages that take the language from the locale in the URL. */
const LOCALE_PACKAGES = new Set([
  ...['next-i18next', 'next-translate', 'next-translate-routes', 'next-intl', 'next-international'],
  ...['next-multilingual', 'next-localization', 'next-rosetta', 'ni18n'],
])

const ROUTER_MODULE = /^next\/(compat\/)?router(\.js)?$/

/** Whether a file, or one that it imports, has the Pages Router or a helper that stands for it. */
function reachesRouter(project: Project, path: string): boolean {
  const helpers = `${helperFolder(project, 'navigation')}/`
  return [...project.reachedFrom([path])].some(
    (file) =>
      file.startsWith(helpers) || project.importsOf(file).some(({ specifier }) => ROUTER_MODULE.test(specifier)),
  )
}

/** A component gets its props from the app's own code, and the callback of `list.map` gets the app's own data. */
function mayBeGivenContext(file: SourceFile, fn: t.Node): boolean {
  const parent = parentOf(fn)
  if (
    isCall(parent) &&
    isMember(parent.callee) &&
    /^(map|flatMap|filter|find|some|every|forEach)$/.test(keyName(parent.callee) ?? '')
  )
    return false
  return file.nodesIn(fn, 'JSXElement').length + file.nodesIn(fn, 'JSXFragment').length === 0
}

/** Whether an expression or a pattern may be the router, a data function's context or middleware's URL. A doubt is a yes. */
function mayHoldLocale(project: Project, file: SourceFile, outer: t.Node, seen: readonly t.Node[] = []): boolean {
  const node = unwrap(outer)
  if (seen.includes(node)) return false
  const may = (inner: t.Node | null | undefined): boolean =>
    !!inner && mayHoldLocale(project, file, inner, [...seen, node])
  const binding = file.bindingOf(node)
  const origin = originOf(file, node)
  if (origin) {
    const { file: home, node: value } = definitionOf(project, { file, node })
    const isData =
      home !== file && /Literal$|^(Object|Array)Expression$/.test(value.type) && !isHelperFile(project, home.path)
    const target = project.resolve(file.path, origin.source)
    return ROUTER_MODULE.test(origin.source) || (target !== undefined && !isData && reachesRouter(project, target))
  }
  if (binding && binding.identifier !== node) return binding.references.some(isWritten) || may(binding.identifier)
  if (binding || node.type.endsWith('Pattern')) {
    const parent = parentOf(node)!
    if (parent.type === 'VariableDeclarator') return may(parent.init)
    if (parent.type === 'AssignmentExpression') return may(parent.right)
    if (parent.type === 'ObjectProperty') return HOLDERS.has(keyName(parent) ?? '')
    if (parent.type === 'RestElement') return may(parentOf(parent))
    if (parent.type === 'AssignmentPattern') return may(parent)
    if (!isFunction(parent)) return false
    // The props of `_document` are the only ones in which Next.js puts the locale.
    return binding?.kind === 'function'
      ? may(parent)
      : file.path === project.documentFile || mayBeGivenContext(file, parent)
  }
  if (isMember(node))
    return HOLDERS.has(keyName(node) ?? '') || (keyName(node) === 'props' && file.path === project.documentFile)
  // `useRouter()`, a hook of the app around it, and `request.nextUrl.clone()`.
  if (isCall(node))
    return isMember(node.callee) && !originOf(file, node.callee) ? may(node.callee.object) : may(node.callee)
  if (isFunction(node)) return reachesRouter(project, file.path)
  if (node.type === 'LogicalExpression') return may(node.left) || may(node.right)
  if (node.type === 'ConditionalExpression') return may(node.consequent) || may(node.alternate)
  return node.type === 'AwaitExpression' && may(node.argument)
}

function findFieldRead(project: Project, file: SourceFile): t.Node | undefined {
  const isField = (node: t.Node): boolean => FIELDS.has(keyName(node) ?? '')
  const members = [...file.nodes('MemberExpression'), ...file.nodes('OptionalMemberExpression')]
  return (
    members.find((node) => isField(node) && !callOf(node) && mayHoldLocale(project, file, node.object)) ??
    file
      .nodes('ObjectPattern')
      .flatMap((node) =>
        node.properties.some(isField) && mayHoldLocale(project, file, node) ? node.properties.filter(isField) : [],
      )[0]
  )
}

/** `<Link locale>`, `push(url, as, { locale })`, and `{ params, locale }` in `getStaticPaths`. */
function findLocaleChoice(project: Project, file: SourceFile): t.Node | undefined {
  const isLink = (tag: t.Node): boolean => {
    const { file: home, node } = definitionOf(project, { file, node: tag })
    return (
      /^next\/link(\.js)?$/.test(originOf(home, node)?.source ?? '') ||
      home.path === helperPath(project, 'navigation/link')
    )
  }
  const isOnLink = (attribute: t.JSXAttribute): boolean => {
    const { name, attributes } = parentOf(attribute) as t.JSXOpeningElement
    // The app's own component around `Link` is known by taking an `href` too.
    return isLink(name) || attributes.some((other) => other.type === 'JSXAttribute' && other.name.name === 'href')
  }
  const hasLocale = (node: t.Node | undefined): node is t.ObjectExpression =>
    node?.type === 'ObjectExpression' && !!propertyValue(node, 'locale')
  const isNavigation = ({ callee, arguments: args }: t.CallExpression): boolean =>
    args.slice(1).some((option) => hasLocale(file.resolve(option))) && mayHoldLocale(project, file, rootOf(callee))
  return (
    file.nodes('JSXAttribute').find((node) => node.name.name === 'locale' && isOnLink(node)) ??
    file.nodes('CallExpression').find(isNavigation) ??
    file.nodes('ObjectExpression').find((node) => hasLocale(node) && !!propertyValue(node, 'params'))
  )
}

function findIn(project: Project, path: string): LocaleRead | undefined {
  const imported = project
    .importsOf(path)
    .find(({ specifier, isTypeOnly }) => !isTypeOnly && LOCALE_PACKAGES.has(packageNameOf(specifier)))
  if (imported) return { file: path, line: imported.line, what: `imports ${packageNameOf(imported.specifier)}` }
  const file = MAY_NAME_LOCALE.test(project.text(path) ?? '') ? project.source(path) : undefined
  if (!file) return undefined
  const read = findFieldRead(project, file)
  if (read) return { ...placeOf(file, read), what: `reads \`${keyName(read)}\`` }
  const choice = findLocaleChoice(project, file)
  return choice && { ...placeOf(file, choice), what: 'picks a `locale` for a URL' }
}

/** The first place where the pages, `_document` or middleware use the locale that only `i18n` gives. */
export function findLocaleRead(project: Project): LocaleRead | undefined {
  const pages = project.routes.filter(({ router, kind }) => router === 'pages' && kind !== 'handler')
  const entries = [...pages.flatMap((route) => route.entries), project.documentFile, project.middlewareFile]
  for (const path of project.reachedFrom(entries.filter((entry) => entry !== undefined))) {
    const read = isHelperFile(project, path) ? undefined : findIn(project, path)
    if (read) return read
  }
  return undefined
}
