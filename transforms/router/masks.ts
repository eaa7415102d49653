import type * as t from '@babel/types'
import type { Project } from '../../lib/project/model.js'
import { isImported } from '../../lib/source/imported.js'
import type { SourceFile } from '../../lib/source/source-file.js'
import { calleeName, propertyValue, stringValue, unwrap } from '../../lib/source/tree.js'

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
  const pattern = stringValue(file.resolve(href))
  if (pattern === undefined || /[?#]/.test(pattern)) return false
  const shown = file.resolve(as)
  const start = stringValue(shown) ?? (shown.type === 'TemplateLiteral' ? shown.quasis[0]!.value.cooked! : '')
  if (!pattern.includes('[')) return start.split(/[?#]/)[0] === pattern && (start !== pattern || !!stringValue(shown))
  const fixed = pattern.slice(0, pattern.indexOf('['))
  return start.startsWith(fixed) || fixed.startsWith(start)
}

function attributeValue(element: t.JSXOpeningElement, name: string): t.Node | undefined {
  const found = element.attributes.find((item) => item.type === 'JSXAttribute' && item.name.name === name)
  const value = found?.type === 'JSXAttribute' ? found.value : undefined
  return value?.type === 'JSXExpressionContainer' ? value.expression : (value ?? undefined)
}

function hasMask(file: SourceFile): boolean {
  const isMask = (href: t.Node | undefined, as: t.Node | undefined): boolean =>
    !!href && !isAbsent(file, as) && !spellsOut(file, href, as)
  const links = file.nodes('JSXOpeningElement').filter(({ name }) => isImported(file, name, 'next/link', 'default'))
  const pushes = file.nodes('CallExpression').filter((call) => {
    return /^(push|replace)$/.test(calleeName(call) ?? '') && /^(\S*router\??\.)?\w+$/i.test(file.textOf(call.callee))
  })
  const asOf = (second: t.Node | undefined): t.Node | undefined =>
    second?.type === 'ObjectExpression' && !propertyValue(second, 'pathname') ? propertyValue(second, 'as') : second
  return (
    links.some((link) => isMask(attributeValue(link, 'href'), attributeValue(link, 'as'))) ||
    pushes.some(({ arguments: [href, second] }) => isMask(href, asOf(second)))
  )
}

const known = new WeakMap<Project, boolean>()

/** Whether any link or push of the app may mask a URL. */
export function usesMaskedUrls(project: Project): boolean {
  const mayMask = (path: string): boolean => {
    const text = project.text(path) ?? ''
    const isCandidate = /next\/link/.test(text) ? /\sas=/.test(text) || /router/i.test(text) : /Router/.test(text)
    const file = isCandidate && /\sas=|\b(push|replace)\(/.test(text) ? project.source(path) : undefined
    return !!file && hasMask(file)
  }
  if (!known.has(project)) known.set(project, project.sourceFiles.some(mayMask))
  return known.get(project)!
}
