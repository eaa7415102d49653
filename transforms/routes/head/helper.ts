import type * as t from '@babel/types'
import type { FileChange, Project } from '../../../lib/project/model.js'
import { attributeOf } from '../../../lib/source/attributes.js'
import { Edits } from '../../../lib/source/edits.js'
import { requiredSource } from '../../../lib/source/imported.js'
import { hostTagOf } from '../../../lib/source/jsx.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { shiftLines } from '../../../lib/source/statements.js'
import { quoted } from '../../../lib/source/style.js'
import { keyName, parentOf, unwrap } from '../../../lib/source/tree.js'
import { writeSpecifier } from '../../shared/edits/relocate.js'
import { helperPath, isHelperFile } from '../../shared/helpers/locate.js'
import { isFromHelper, Rewrite } from '../../shared/helpers/rewrite.js'

export const isNextHead = (specifier: string): boolean => /^next\/head(\.js)?$/.test(specifier)

/** Whether the file imports `Head`, from next/head or from the helper. */
export function importsHead(project: Project, path: string): boolean {
  if (isHelperFile(project, path)) return path === helperPath(project, 'app-router/next-error')
  const helper = helperPath(project, 'app-router/head')
  return project.importsOf(path).some(({ specifier, target }) => isNextHead(specifier) || target === helper)
}

/** Points a file's imports of next/head at the helper. */
export function importHelper(project: Project, file: SourceFile): FileChange[] {
  const edits = new Edits(file)
  const specifier = project.specifierFor(file.path, helperPath(project, 'app-router/head'))
  for (const literal of file.nodes('StringLiteral').filter(({ value }) => isNextHead(value))) {
    const parent = parentOf(literal)!
    const isImportCall = parent.type === 'CallExpression' && parent.callee.type === 'Import'
    if ('source' in parent || isImportCall || requiredSource(file, parent)) writeSpecifier(edits, literal, specifier)
  }
  return edits.isEmpty ? [] : [{ path: file.path, text: edits.toString() }]
}

function extendDefaults(edits: Edits, provider: t.JSXOpeningElement, entries: Map<string, string>): void {
  const value = attributeOf(provider, 'defaults')?.value
  const object = value?.type === 'JSXExpressionContainer' ? edits.file.resolve(unwrap(value.expression)) : undefined
  const listed = object?.type === 'ObjectExpression' ? object.properties.map(keyName) : []
  const text = entriesText(edits.file, new Map([...entries].filter(([route]) => !listed.includes(route))))
  if (!text) return
  if (!object) edits.insert(provider.name.end!, ` defaults={{ ${text} }}`)
  else if (object.type === 'ObjectExpression') edits.insert(object.start! + 1, ` ${text},`)
  else edits.wrap((value as t.JSXExpressionContainer).expression, `{ ${text}, ...`, ' }')
}

const entriesText = (file: SourceFile, entries: Map<string, string>): string =>
  [...entries].map(([route, value]) => `${quoted(route, file.style)}: ${value}`).join(', ')

/** Puts `<HeadProvider>` around all that is in `<body>`. Undefined if the file has neither. */
export function mountProvider(project: Project, path: string, defaults: Map<string, string>): FileChange[] | undefined {
  const file = project.source(path)
  if (!file) return undefined
  const rewrite = new Rewrite(project, file)
  const { edits } = rewrite
  const elements = file.nodes('JSXElement')
  const provider = elements.find(({ openingElement: { name } }) =>
    isFromHelper(project, file, name, 'app-router/head-provider', 'HeadProvider'),
  )
  const bodies = elements.filter((item) => hostTagOf(item.openingElement) === 'body' && item.closingElement)
  if (provider) extendDefaults(edits, provider.openingElement, defaults)
  else if (bodies.length === 0) return undefined
  else {
    const name = rewrite.helper('app-router/head-provider', 'HeadProvider')
    const props = defaults.size > 0 ? ` defaults={{ ${entriesText(file, defaults)} }}` : ''
    for (const { openingElement, closingElement } of bodies) {
      const content = { start: openingElement.end, end: file.endOfCodeBefore(closingElement!.start!) }
      const isMultiline = file.textOf(content).includes('\n')
      const lineBreak = isMultiline ? `\n${file.indentOf(openingElement)}${file.style.indent}` : ''
      shiftLines(edits, content, '', file.style.indent)
      edits.wrap(content, `${lineBreak}<${name}${props}>`, `${lineBreak}</${name}>`)
    }
  }
  return edits.isEmpty ? [] : [{ path, text: rewrite.finish() }]
}
