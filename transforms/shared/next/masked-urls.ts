import type * as t from '@babel/types'
import type { Project } from '../../../lib/project/model.js'
import { attributeValue } from '../../../lib/source/attributes.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { propertyValue, stringValue, unwrap } from '../../../lib/source/tree.js'
import { isHelperFile } from '../helpers/locate.js'

/** Whether an argument says nothing: `undefined`, `null`, `''`, or none at all. */
export function isAbsent(file: SourceFile, node: t.Node | undefined): node is undefined {
  const inner = node && unwrap(node)
  return !inner || inner.type === 'NullLiteral' || file.isGlobal(inner, 'undefined') || stringValue(inner) === ''
}

/**
 * Whether `as` only spells out `href`, as in `('/item/[id]', '/item/7')`. Otherwise it is a mask:
 * the address bar shows one URL while another page renders.
 */
export function spellsOut(file: SourceFile, href: t.Node, as: t.Node): boolean {
  if (file.textOf(unwrap(href)) === file.textOf(unwrap(as))) return true
  const [pattern, suffix = ''] = stringValue(file.resolve(href))?.split(/(?=[?#])(.*)/) ?? []
  const shown = file.resolve(as)
  if (pattern === undefined || (suffix !== '' && !file.textOf(shown).slice(0, -1).endsWith(suffix))) return false
  const start = stringValue(shown) ?? (shown.type === 'TemplateLiteral' ? shown.quasis[0]!.value.cooked! : '')
  if (!pattern.includes('[')) return start.split(/[?#]/)[0] === pattern && (start !== pattern || !!stringValue(shown))
  const fixed = pattern.slice(0, pattern.indexOf('['))
  return start.startsWith(fixed) || fixed.startsWith(start)
}

export interface Mask {
  href: t.Node
  as: t.Node
  /** False where both are computed, as in a component that passes its `href` and `as` on. */
  isSure: boolean
}

function maskOf(file: SourceFile, href: t.Node | undefined, as: t.Node | undefined): Mask[] {
  if (!href || isAbsent(file, as) || spellsOut(file, href, as)) return []
  const value = file.resolve(href)
  const pathname = value.type === 'ObjectExpression' ? propertyValue(value, 'pathname') : value
  const isWrittenOut = /^(StringLiteral|TemplateLiteral|ObjectExpression)$/.test(value.type)
  // A pattern whose search `as` repeats is no mask: `{ pathname: '/p/[id]', query }` as `/p/${id}`.
  const isPattern = !!pathname && /\[/.test(stringValue(pathname) ?? '') && !/\?/.test(stringValue(pathname) ?? '')
  return [{ href, as, isSure: isWrittenOut && !isPattern }]
}

/** The links and pushes that may show another URL than they render, in their old or their converted form. */
export function findMasks(file: SourceFile): Mask[] {
  const links = file.nodes('JSXOpeningElement').filter(({ name }) => /Link$/.test(file.textOf(name)))
  const pushes = file
    .nodes('CallExpression')
    .filter((call) => /^(\S*router\??\.)?(push|replace)$/i.test(file.textOf(call.callee)))
  const asOf = (second: t.Node | undefined): t.Node | undefined =>
    second?.type === 'ObjectExpression' && !propertyValue(second, 'pathname') ? propertyValue(second, 'as') : second
  // In a component library, `as` names an element: `<Link as={NextLink}>`.
  const isUrl = (as: t.Node | undefined): boolean => !!as && !/^(['"]\w+['"]|[A-Z]\w*)$/.test(file.codeOf(as))
  return [
    ...links.flatMap((link) =>
      isUrl(attributeValue(link, 'as')) ? maskOf(file, attributeValue(link, 'href'), attributeValue(link, 'as')) : [],
    ),
    ...pushes.flatMap(({ arguments: [href, second] }) => maskOf(file, href, asOf(second))),
  ]
}

export const mayMask = (text: string): boolean =>
  (/\sas=/.test(text) && /Link\b/.test(text)) || (/Router/.test(text) && /\b(push|replace)\(/.test(text))

const known = new WeakMap<Project, boolean>()

/** Whether any link or push of the app may mask a URL. */
export function usesMaskedUrls(project: Project): boolean {
  const hasMask = (path: string): boolean => {
    const file = mayMask(project.text(path) ?? '') && !isHelperFile(project, path) ? project.source(path) : undefined
    return !!file && findMasks(file).length > 0
  }
  if (!known.has(project)) known.set(project, project.sourceFiles.some(hasMask))
  return known.get(project)!
}
