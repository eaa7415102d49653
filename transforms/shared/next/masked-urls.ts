// A mask: the address bar shows one URL while another page renders, as after `push('/photo?id=7', '/p/7')`.
import type * as t from '@babel/types'
import { constantOf, HOLE, textsOf } from '../../../lib/analysis/constants.js'
import { definitionOf, packageExportOf } from '../../../lib/analysis/definitions.js'
import { isWrittenOut, present, valueAt, type Value } from '../../../lib/analysis/value.js'
import { Values } from '../../../lib/analysis/values.js'
import type { Project } from '../../../lib/project/model.js'
import { attributeValue } from '../../../lib/source/attributes.js'
import { isComponentName } from '../../../lib/source/hooks.js'
import { hostTagOf } from '../../../lib/source/jsx.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { methodName, propertyValue, stringValue, unwrap, type Call } from '../../../lib/source/tree.js'
import { helperPath, isHelperFile } from '../helpers/locate.js'
import { isOfHelper, valuesOf } from './app-values.js'
import { FILE_VALUES } from '../../../lib/analysis/file-values.js'
import { pathOf } from '../../../lib/analysis/key-reads.js'
import { isOfPagesRouter } from './pages-modules.js'
import { nameSameUrl } from './same-url.js'
import { targetsOf } from './url-targets.js'

/** Whether an argument says nothing: `undefined`, `null`, `''`, or none at all. */
export function isAbsent(file: SourceFile, node: t.Node | undefined): node is undefined {
  const inner = node && file.resolve(node)
  return !inner || inner.type === 'NullLiteral' || file.isGlobal(inner, 'undefined') || stringValue(inner) === ''
}

/** Whether `as` only spells out `href`, as in `('/item/[id]', '/item/7')`. Otherwise it is a mask. */
export function spellsOut(file: SourceFile, href: t.Node, as: t.Node, values = FILE_VALUES): boolean {
  // The same expression twice gives the same URL, whatever that is.
  if (file.textOf(unwrap(href)) === file.textOf(unwrap(as))) return true
  if (nameSameUrl(values, valueAt(file, href), valueAt(file, as))) return true
  const url = constantOf(values, valueAt(file, href))
  if (typeof url !== 'string') return false
  const [pattern = '', suffix = ''] = url.split(/(?=[?#])(.*)/)
  function fits(shown: string): boolean {
    const start = shown.split(HOLE)[0]!
    if (!shown.endsWith(suffix)) return false
    if (!pattern.includes('[')) return shown.split(/[?#]/)[0] === pattern
    const fixed = pattern.slice(0, pattern.indexOf('['))
    return start.startsWith(fixed) || fixed.startsWith(start)
  }
  const textsIn = (value: Value): string[] =>
    value.isMissing || value.node.type === 'NullLiteral' ? [HOLE] : textsOf(values, value)
  return values.of(valueAt(file, as)).flatMap(textsIn).every(fits)
}

export interface Mask {
  file: SourceFile
  href: t.Node
  as: t.Node
  /** False where `href` is computed, as in a component that passes its `href` and `as` on. */
  isSure: boolean
}

function maskOf(values: Values, file: SourceFile, href: t.Node | undefined, as: t.Node | undefined): Mask[] {
  if (!href || isAbsent(file, as) || spellsOut(file, href, as, values)) return []
  const url = valueAt(file, href)
  // A pattern whose search `as` repeats is no mask: `{ pathname: '/p/[id]', query }` as `/p/${id}`.
  const isPattern = targetsOf(values, url).some(({ start, isWhole }) => isWhole && /^[^?]*\[[^?]*$/.test(start))
  // `${path}?${search}` shows no more than a variable does.
  const isComputed = (value: Value): boolean =>
    !isWrittenOut(value) ||
    (value.node.type !== 'ObjectExpression' &&
      textsOf(values, value).every((text) => text.startsWith(HOLE) && !/\w/.test(text)))
  return [{ file, href, as, isSure: !present(values.of(url)).some(isComputed) && !isPattern }]
}

/** `Link` itself, or a component of the app from a file that has it. */
function mayBeLink(project: Project, tag: Value): boolean {
  const origin = packageExportOf(project, tag)
  if (origin) return origin.source === 'next/link'
  const helper = helperPath(project, 'navigation/link')
  const { path } = definitionOf(project, tag).file
  return project.importsOf(path).some(({ specifier, target }) => /^next\/link/.test(specifier) || target === helper)
}

/** In a component library, `as` names an element or a component: `<Link as="button">`, `<Link as={NextLink}>`. */
function shownUrlOf(project: Project, values: Values, file: SourceFile, tag: t.JSXOpeningElement): t.Node | undefined {
  const as = hostTagOf(tag) ? undefined : attributeValue(tag, 'as')
  if (!as || !attributeValue(tag, 'href')) return undefined
  const candidates = present(values.of(valueAt(file, as)))
  if (candidates.some((value) => textsOf(values, value).some((text) => /^[/?#]/.test(text)))) return as
  const mayBeUrl = (value: Value): boolean =>
    isWrittenOut(value)
      ? /^(TemplateLiteral|(Binary|Object)Expression)$/.test(value.node.type)
      : !(as.type === 'Identifier' && isComponentName(as.name)) && (!value.library || pathOf(value).includes('()'))
  return candidates.some(mayBeUrl) && mayBeLink(project, valueAt(file, tag.name)) ? as : undefined
}

/** `useRouter().push` and `props.router.push`, and not `useRouter().asPath.replace`. */
const NAVIGATES = /^([^.]+|.*\brouter)\.(push|replace)$/

/** The second argument of a router's `push` or `replace`. The helper of an earlier run takes it as an option. */
function pushedAsOf(values: Values, file: SourceFile, call: Call): t.Node | undefined {
  const second = call.arguments[1]
  const mayNavigate = /^(push|replace)$/.test(methodName(call) ?? 'push')
  if (!second || !mayNavigate || call.arguments[0]!.type === 'RegExpLiteral') return undefined
  const callees = values.of(valueAt(file, call.callee)).filter((callee) => NAVIGATES.test(pathOf(callee)))
  const options = file.resolve(second)
  if (callees.some((callee) => isOfHelper(callee, 'navigation/router', pathOf(callee))))
    return options.type === 'ObjectExpression' ? propertyValue(options, 'as') : undefined
  return callees.some(isOfPagesRouter) ? second : undefined
}

const MAY_MASK = /\sas=[^]*\shref=|\shref=[^]*\sas=|[rR]outer[^]*\b(push|replace)\b|\b(push|replace)\(\s*['"`][/?].*,/

/** The links and pushes of the app that may show another URL than they render. */
export function findMasks(project: Project): Mask[] {
  const values = valuesOf(project)
  // A router may have been given to the function that pushes, under any name.
  const withCallers = valuesOf(project, { asksCallers: true })
  const paths = project.sourceFilesMatching(MAY_MASK).filter((path) => !isHelperFile(project, path))
  return paths
    .flatMap((path) => project.source(path) ?? [])
    .flatMap((file) => [
      ...file
        .nodes('JSXOpeningElement')
        .flatMap((tag) => maskOf(values, file, attributeValue(tag, 'href'), shownUrlOf(project, values, file, tag))),
      ...[...file.nodes('CallExpression'), ...file.nodes('OptionalCallExpression')].flatMap((call) =>
        maskOf(values, file, call.arguments[0], pushedAsOf(methodName(call) ? withCallers : values, file, call)),
      ),
    ])
}

const known = new WeakMap<Project, boolean>()

/** Whether any link or push of the app may mask a URL. */
export function usesMaskedUrls(project: Project): boolean {
  if (!known.has(project)) known.set(project, findMasks(project).length > 0)
  return known.get(project)!
}
