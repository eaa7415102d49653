import type * as t from '@babel/types'
import type { Project } from '../../../lib/project/model.js'
import { hasDirective } from '../../../lib/source/directive.js'
import { originOf } from '../../../lib/source/imported.js'
import { exportsOf } from '../../../lib/source/module-exports.js'
import type { SourceFile } from '../../../lib/source/source-file.js'

/** A top-level declaration that rendering a route may run. */
export interface Code {
  file: SourceFile
  node: t.Node
  /** It is behind a 'use client'. */
  isClient: boolean
}

export interface Reach {
  code: Code[]
  /** The modules that it runs and that are not JavaScript that we can read, such as MDX. */
  unread: string[]
}

const isAsset = (path: string): boolean => !/\.([cm]?[jt]sx?|mdx?)$/.test(path)

/** Follows names from the exports of the entries, so a function that they never mention is left out. */
export function reachOf(project: Project, entries: readonly string[], exported = '*'): Reach {
  const reach: Reach = { code: [], unread: [] }
  const seen = new Set<string>()
  const isNew = (...key: unknown[]): boolean => seen.size < seen.add(key.join()).size

  function visitNode(file: SourceFile, node: t.Node, isClient: boolean): void {
    if (!isNew(file.path, node.start, node.end, isClient)) return
    reach.code.push({ file, node, isClient })
    for (const reference of file.referencesIn(node)) {
      const binding = file.bindingOf(reference)
      if (binding?.scope !== file.program || binding.kind === 'type') continue
      const origin = originOf(file, reference)
      if (origin) visitExport(project.resolve(file.path, origin.source), origin.name, isClient)
      else visitNode(file, binding.declaration, isClient)
    }
  }

  function visitExport(path: string | undefined, name: string, isBelowClient: boolean): void {
    if (!path || isAsset(path) || !isNew(path, name, isBelowClient)) return
    const file = project.sourceFiles.includes(path) ? project.source(path) : undefined
    if (!file) return void reach.unread.push(path)
    // The browser calls a Server Action later, in a request of its own.
    if (isBelowClient && hasDirective(file, 'use server')) return
    const isClient = isBelowClient || hasDirective(file)
    const all = exportsOf(file)
    // CommonJS.
    if (all.length === 0) visitNode(file, file.program, isClient)
    const wanted = all.filter((item) => !item.isType && (name === '*' || item.name === name))
    for (const { value, source } of wanted) {
      if (source) visitExport(project.resolve(path, source), value.type === 'Identifier' ? value.name : '*', isClient)
      else visitNode(file, declarationAt(file, value) ?? value, isClient)
    }
    if (name !== '*' && wanted.length > 0) return
    for (const { source } of file.nodes('ExportAllDeclaration'))
      visitExport(project.resolve(path, source.value), name, isClient)
  }

  for (const entry of entries) visitExport(entry, exported, false)
  return reach
}

/** The declaration, for the name in `export const name`. */
function declarationAt(file: SourceFile, value: t.Node): t.Node | undefined {
  const binding = file.bindingOf(value)
  return binding?.identifier === value ? binding.declaration : undefined
}
