import type * as t from '@babel/types'
import type { FileChange, Project, Route } from '../../../lib/project/model.js'
import { attributeValue } from '../../../lib/source/attributes.js'
import { Edits } from '../../../lib/source/edits.js'
import { requiredSource } from '../../../lib/source/imported.js'
import { isBlankText } from '../../../lib/source/jsx.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { shiftLines } from '../../../lib/source/statements.js'
import { quoted } from '../../../lib/source/style.js'
import { keyName, parentOf, unwrap } from '../../../lib/source/tree.js'
import { bodiesOf } from '../../shared/edits/append-child.js'
import { prune } from '../../shared/edits/prune.js'
import { writeSpecifier } from '../../shared/edits/relocate.js'
import { helperPath, isHelperFile } from '../../shared/helpers/locate.js'
import { isFromHelper, Rewrite } from '../../shared/helpers/rewrite.js'
import type { Helper } from '../../shared/helpers/templates.js'

export const isNextHead = (specifier: string): boolean => /^next\/head(\.js)?$/.test(specifier)

/** Whether the file imports `Head`, from next/head or from the helper. */
export function importsHead(project: Project, path: string): boolean {
  if (isHelperFile(project, path)) return false
  const helper = helperPath(project, 'app-router/head')
  return project
    .importsOf(path)
    .some(({ specifier, target, names }) => isNextHead(specifier) || (target === helper && names.some(isHeadExport)))
}

const isHeadExport = (name: string): boolean => name === 'default' || name === '*'

/** The first release wrote the helper as five files. The `metadata` that it planned relies on how those outrank it. */
export const hasFirstHelper = (project: Project): boolean => project.has(helperPath(project, 'app-router/head-store'))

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

const elementOf = (project: Project, file: SourceFile, helper: Helper, name: string): t.JSXElement | undefined =>
  file.nodes('JSXElement').find(({ openingElement }) => isFromHelper(project, file, openingElement.name, helper, name))

const entriesText = (file: SourceFile, entries: Map<string, string>): string =>
  [...entries].map(([route, value]) => `${quoted(route, file.style)}: ${value}`).join(', ')

function extendDefaults(edits: Edits, element: t.JSXOpeningElement, entries: Map<string, string>): void {
  const value = attributeValue(element, 'routes')
  const object = value && edits.file.resolve(unwrap(value))
  const listed = object?.type === 'ObjectExpression' ? object.properties.map(keyName) : []
  const text = entriesText(edits.file, new Map([...entries].filter(([route]) => !listed.includes(route))))
  if (!text || !value) return
  if (object?.type === 'ObjectExpression') edits.insert(object.start! + 1, ` ${text},`)
  else edits.wrap(value, `{ ${text}, ...`, ' }')
}

/** Puts `<HeadProvider>` around all that is in `<body>`, with any defaults first in it. Undefined if the file has neither. */
export function mountProvider(project: Project, path: string, defaults: Map<string, string>): FileChange[] | undefined {
  const file = project.source(path)
  if (!file) return undefined
  const rewrite = new Rewrite(project, file)
  const { edits } = rewrite
  const home = hasFirstHelper(project) ? 'app-router/head-provider' : 'app-router/head'
  const provider = elementOf(project, file, home, 'HeadProvider')
  const earlierDefaults = elementOf(project, file, 'app-router/default-head', 'DefaultHead')
  const bodies = bodiesOf(file)
  if (!provider && bodies.length === 0) return undefined
  if (earlierDefaults) extendDefaults(edits, earlierDefaults.openingElement, defaults)
  const first =
    defaults.size > 0 && !earlierDefaults
      ? `<${rewrite.helper('app-router/default-head', 'DefaultHead')} routes={{ ${entriesText(file, defaults)} }} />`
      : ''
  for (const { openingElement, closingElement } of provider ? [provider] : bodies) {
    const content = { start: openingElement.end, end: file.endOfCodeBefore(closingElement!.start!) }
    const isMultiline = file.textOf(content).includes('\n')
    const lineBreak = isMultiline ? `\n${file.indentOf(openingElement)}${file.style.indent}` : ''
    if (provider) {
      if (first) edits.insert(content.start!, lineBreak + first)
      continue
    }
    const name = rewrite.helper(home, 'HeadProvider')
    const firstLine = first && `${lineBreak}${isMultiline ? file.style.indent : ''}${first}`
    shiftLines(edits, content, '', file.style.indent)
    edits.wrap(content, `${lineBreak}<${name}>${firstLine}`, `${lineBreak}</${name}>`)
  }
  return edits.isEmpty ? [] : [{ path, text: rewrite.finish() }]
}

/** Takes out the provider that an earlier run mounted, once no `<Head>` is left for it. */
export function unmountProvider(project: Project): FileChange[] {
  const helper = helperPath(project, 'app-router/head')
  const importers = project.has(helper) ? project.importersOf(helper) : []
  if (importers.length === 0 || importers.some((path) => !project.rootLayouts.includes(path))) return []
  if (project.sourceFiles.some((path) => importsHead(project, path) && project.routesReaching(path).some(isUnderApp)))
    return []
  return importers.flatMap((path) => {
    const file = project.source(path)
    const provider = file && elementOf(project, file, 'app-router/head', 'HeadProvider')
    const children = provider?.children.filter((child) => !isBlankText(child)) ?? []
    if (!provider || children.length === 0 || parentOf(provider)!.type !== 'JSXElement') return []
    const edits = new Edits(file)
    const content = { start: children[0]!.start, end: children.at(-1)!.end }
    shiftLines(edits, content, file.indentOf(content), file.indentOf(provider))
    edits.replace(provider, content)
    return [{ path, text: prune(file, edits.toString()) }]
  })
}

const isUnderApp = ({ router }: Route): boolean => router === 'app'
