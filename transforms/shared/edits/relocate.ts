import { posix } from 'node:path'
import type * as t from '@babel/types'
import type { FileChange, Project } from '../../../lib/project/model.js'
import { Edits } from '../../../lib/source/edits.js'
import { originOf } from '../../../lib/source/imported.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { quoted, templateText } from '../../../lib/source/style.js'
import { isMember, keyName, parentOf, unwrap } from '../../../lib/source/tree.js'

/** From old paths to new ones. */
export type Renames = ReadonlyMap<string, string>

/** Whether the string is one that a bundler or a test runner reads as the path of a module or an asset. */
export function isModulePath(file: SourceFile, node: t.Node): boolean {
  const parent = parentOf(node)!
  if ('source' in parent) return parent.source === node
  if (parent.type === 'TSImportType' || parent.type === 'TSExternalModuleReference') return true
  if (parent.type === 'TSLiteralType') return parentOf(parent)?.type === 'TSImportType'
  if (parent.type === 'BinaryExpression') return parent.left === node && isModulePath(file, parent)
  if (parent.type === 'NewExpression') {
    const [path, base] = parent.arguments.map(unwrap)
    return path === node && isMember(base) && base.object.type === 'MetaProperty' && keyName(base) === 'url'
  }
  if (parent.type === 'ObjectProperty') return /^(src|path)$/.test(keyName(parent) ?? '') && isInLocalFont(file, parent)
  if (parent.type !== 'CallExpression' || parent.arguments[0] !== node) return false
  const { callee } = parent
  if (callee.type === 'Import' || file.isGlobal(callee, 'require')) return true
  if (!isMember(callee)) return false
  if (callee.object.type === 'MetaProperty' || file.isGlobal(callee.object, 'require')) return true
  const runner = originOf(file, callee.object)?.name ?? file.globalName(callee.object)
  return (runner === 'jest' || runner === 'vi') && /mock|Actual/i.test(keyName(callee) ?? '')
}

function isInLocalFont(file: SourceFile, node: t.Node): boolean {
  const parent = parentOf(node)
  if (parent?.type !== 'CallExpression') return !!parent && isInLocalFont(file, parent)
  const declaration = file.bindingOf(parent.callee)?.declaration
  const statement = declaration && parentOf(declaration)
  return statement?.type === 'ImportDeclaration' && statement.source.value.endsWith('next/font/local')
}

export function rebased(from: string, to: string, specifier: string): string {
  // Any deep folder will do: it lets a path climb out of the app, as one into a workspace package does.
  const base = '/_'.repeat(32)
  const path = posix.relative(posix.join(base, posix.dirname(to)), posix.join(base, posix.dirname(from), specifier))
  return (path.startsWith('..') ? path : `./${path}`) + (specifier.endsWith('/') && path ? '/' : '')
}

export function writeSpecifier(edits: Edits, node: t.StringLiteral | t.TemplateLiteral, specifier: string): void {
  if (node.type === 'TemplateLiteral') return edits.replace(node.quasis[0]!, templateText(specifier))
  edits.replace(node, quoted(specifier, { quote: edits.file.text[node.start!] === '"' ? '"' : "'" }))
}

/**
 * Makes every path in a file right for its new place `to`, and for the new places of the files that it names.
 * `skip` is for the parts of the file that the caller removes.
 */
export function relocatePaths(
  project: Project,
  edits: Edits,
  to: string,
  renames: Renames = new Map(),
  skip: (node: t.Node) => boolean = () => false,
): void {
  const { file } = edits
  for (const node of [...file.nodes('StringLiteral'), ...file.nodes('TemplateLiteral')]) {
    if (!isModulePath(file, node) || skip(node)) continue
    const specifier = node.type === 'StringLiteral' ? node.value : node.quasis[0]!.value.cooked!
    const renamed = renames.get(project.resolve(file.path, specifier) ?? '')
    const isRelative = /^\.\.?(\/|$)/.test(specifier) || (isInLocalFont(file, node) && !specifier.startsWith('/'))
    let next = specifier
    if (renamed)
      next = isRelative ? rebased('', to, renamed).replace(/\.[jt]sx?$/, '') : project.specifierFor(to, renamed)
    else if (isRelative && posix.dirname(to) !== posix.dirname(file.path)) next = rebased(file.path, to, specifier)
    if (next !== specifier) writeSpecifier(edits, node, next)
  }
}

/** The text of a file as it must be at `to`. */
export function relocatedText(project: Project, path: string, to: string, renames?: Renames): string {
  const edits = new Edits(project.source(path)!)
  relocatePaths(project, edits, to, renames)
  return edits.toString()
}

/** Moves source files, and points every import of them at their new places. */
export function renameFiles(project: Project, renames: Renames): FileChange[] {
  const importers = project.sourceFiles.filter(
    (path) =>
      !renames.has(path) &&
      project.importsOf(path).some(({ target }) => renames.has(target ?? '')) &&
      project.source(path),
  )
  return [
    ...[...renames].map(([from, path]) => ({
      path,
      from,
      text: project.source(from) && relocatedText(project, from, path, renames),
    })),
    ...importers.map((path) => ({ path, text: relocatedText(project, path, path, renames) })),
  ]
}
