import type * as t from '@babel/types'
import type { ModuleExport } from '../../../../lib/analysis/exports.js'
import type { Project } from '../../../../lib/project/model.js'
import { Edits } from '../../../../lib/source/edits.js'
import { exportName } from '../../../../lib/source/imported.js'
import type { SourceFile } from '../../../../lib/source/source-file.js'
import { replaceStatement } from '../../../../lib/source/statements.js'
import { quoted } from '../../../../lib/source/style.js'

/** The new place of an export that the file takes from `path`, if it has one. */
export type Redirect = (taken: ModuleExport & { path: string }, item: t.Node) => ModuleExport | undefined

type Item = t.ImportDeclaration['specifiers'][number] | t.ExportNamedDeclaration['specifiers'][number]

export function takenName(item: Item): string {
  if (item.type === 'ImportSpecifier') return exportName(item.imported)
  if (item.type === 'ExportSpecifier') return exportName(item.local)
  return item.type.includes('Default') ? 'default' : '*'
}

/** `./orders` for a file beside the importer, and otherwise what the app would write. */
export function specifierBetween(project: Project, importer: string, target: string): string {
  const folder = importer.slice(0, importer.lastIndexOf('/') + 1)
  const isBeside = target.startsWith(folder) && !target.slice(folder.length).includes('/')
  return isBeside
    ? `./${target.slice(folder.length).replace(/\.[jt]sx?$/, '')}`
    : project.specifierFor(importer, target)
}

/** `type ` for `import type { A }`, and for the item in `import { type A }`. */
function typeMarkOf(node: t.Node): string {
  const kind = 'importKind' in node ? node.importKind : 'exportKind' in node ? node.exportKind : undefined
  return kind === 'type' ? 'type ' : ''
}

function clauseOf(file: SourceFile, items: [Item, string][]): string {
  const outside: string[] = []
  const inside: string[] = []
  for (const [item, name] of items) {
    const local = 'exported' in item ? exportName(item.exported) : item.local.name
    const mark = typeMarkOf(item)
    if (name === '*') outside.push(file.textOf(item))
    else if (name === 'default' && !('exported' in item) && !mark && outside.length === 0) outside.push(local)
    else inside.push(mark + (name === local ? name : `${name} as ${local}`))
  }
  return [...outside, ...(inside.length > 0 ? [`{ ${inside.join(', ')} }`] : [])].join(', ')
}

/** The file with its imports and re-exports pointed, name by name, at new places. */
export function repoint(project: Project, file: SourceFile, redirect: Redirect): string {
  const edits = new Edits(file)
  for (const statement of file.program.body) {
    if ((statement.type !== 'ImportDeclaration' && statement.type !== 'ExportNamedDeclaration') || !statement.source)
      continue
    const specifier = statement.source.value
    const path = project.resolve(file.path, specifier)
    if (!path) continue
    const groups = new Map<string, [Item, string][]>()
    for (const item of statement.specifiers) {
      const name = takenName(item)
      const next = name === '*' ? undefined : redirect({ source: specifier, path, name }, item)
      const place = !next ? specifier : next.path ? specifierBetween(project, file.path, next.path) : next.source
      groups.set(place, [...(groups.get(place) ?? []), [item, next?.name ?? name]])
    }
    if ([...groups.keys()].every((place) => place === specifier)) continue
    const keyword = `${statement.type === 'ImportDeclaration' ? 'import' : 'export'} ${typeMarkOf(statement)}`
    const style = { quote: file.text[statement.source.start!] === '"' ? '"' : "'" } as const
    const end = file.textOf(statement).endsWith(';') ? ';' : ''
    const lines = [...groups].map(
      ([place, items]) => `${keyword}${clauseOf(file, items)} from ${quoted(place, style)}${end}`,
    )
    replaceStatement(edits, statement, lines)
  }
  return edits.toString()
}
