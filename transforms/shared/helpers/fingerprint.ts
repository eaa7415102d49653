// Stamps in users' apps hold these hashes. A change to what is hashed makes every helper out there look edited.
import { createHash } from 'node:crypto'
import type * as t from '@babel/types'
import { isAddedHeader, isStamp } from '../../../lib/project/helper-marks.js'
import { VISITOR_KEYS } from '../../../lib/source/babel.js'
import { exportName } from '../../../lib/source/imported.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { keyName, parentOf, stringValue } from '../../../lib/source/tree.js'
import { settingsOf } from './settings.js'

/** The name of the helper that a specifier means, wherever its folder is now. Undefined for any other module. */
export type HelperNamer = (specifier: string) => string | undefined

/** The fields of a node, other than its children, that a formatter never changes. */
const MEANINGFUL_FIELDS = [
  ...['name', 'value', 'operator', 'prefix', 'pattern', 'flags', 'kind', 'computed', 'optional', 'async', 'await'],
  ...['generator', 'delegate', 'static', 'readonly', 'accessibility', 'declare', 'definite', 'asserts'],
]

const collapsed = (text: string): string => text.replace(/\s+/g, ' ').trim()

const isReExportSource = (node: t.Node): boolean => /^Export(Named|All)Declaration$/.test(parentOf(node)?.type ?? '')

/** One line for each imported name, so that imports may be sorted, merged and split. */
function importLines(file: SourceFile, nameHelper: HelperNamer): string[] {
  return file.nodes('ImportDeclaration').flatMap(({ source, specifiers, importKind }) => {
    const helper = nameHelper(source.value)
    const module = helper === undefined ? source.value : `helper ${helper}`
    if (specifiers.length === 0) return module
    return specifiers.map((specifier) => {
      const isNamed = specifier.type === 'ImportSpecifier'
      const name = isNamed ? exportName(specifier.imported) : specifier.type
      const isType = importKind === 'type' || (isNamed && specifier.importKind === 'type')
      // A run itself points `link-hint` at the `link` helper, once the app has both.
      const from = helper === 'link' && name === 'useLinkStatus' ? 'next/link' : module
      return [from, name, specifier.local.name, isType].join(' ')
    })
  })
}

/** Without their line breaks, and sorted, since a comment can move along with an import. */
function commentLines(file: SourceFile, settings: t.Node[]): string[] {
  return file.comments
    .filter((comment) => !isStamp(file.textOf(comment)) && !isAddedHeader(file.textOf(comment)))
    .filter((comment) => !settings.some((value) => file.commentsIn(value).includes(comment)))
    .map(({ value }) => collapsed(value.replace(/^\s*\*/gm, '')))
}

/** The tree as nested lists, without what a formatter chooses: brackets, quotes, empty statements, JSX line breaks. */
function shapeOf(node: t.Node | null | undefined, settings: t.Node[], nameHelper: HelperNamer): unknown[] {
  if (!node) return ['hole']
  const shape = (child: t.Node | null | undefined): unknown[] => shapeOf(child, settings, nameHelper)
  if (settings.includes(node)) return ['setting']
  if (node.type === 'ImportDeclaration' || node.type === 'EmptyStatement') return []
  if (node.type === 'ParenthesizedExpression') return shape(node.expression)
  if (node.type === 'TSParenthesizedType') return shape(node.typeAnnotation)
  if (node.type === 'TemplateElement') return [node.value.cooked ?? node.value.raw]
  if (node.type === 'JSXText') return collapsed(node.value) ? [collapsed(node.value)] : []
  if (node.type === 'JSXExpressionContainer' && stringValue(node.expression) === ' ') return []
  const text = stringValue(node)
  if (text !== undefined) return ['string', (isReExportSource(node) && nameHelper(text)) || text]

  const fields = node as unknown as Record<string, unknown>
  const scalars = MEANINGFUL_FIELDS.filter((field) => fields[field] && typeof fields[field] !== 'object')
  const children = VISITOR_KEYS[node.type]!.toSorted().flatMap((key) => {
    const name = key === 'key' && !fields.computed ? keyName(node) : undefined
    if (name !== undefined) return [[key, name]]
    const nodes = [fields[key] ?? []].flat() as (t.Node | null)[]
    const shapes = nodes.map(shape).filter(({ length }) => length > 0)
    if (key === 'specifiers') shapes.sort()
    return shapes.length > 0 ? [[key, ...shapes]] : []
  })
  return [node.type, ...scalars.map((field) => `${field} ${String(fields[field])}`), ...children]
}

/** A hash of a helper's code and comments. It ignores layout, the order of imports, and the values of its settings. */
export function fingerprintOf(file: SourceFile, nameHelper: HelperNamer): string {
  const settings = [...settingsOf(file).values()]
  const parts = [
    importLines(file, nameHelper).sort(),
    commentLines(file, settings).sort(),
    shapeOf(file.program, settings, nameHelper),
  ]
  return createHash('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 12)
}
