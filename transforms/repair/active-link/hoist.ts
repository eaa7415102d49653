import type * as t from '@babel/types'
import type { Project } from '../../../lib/project/model.js'
import { Edits } from '../../../lib/source/edits.js'
import { topStatementOf } from '../../../lib/source/hooks.js'
import { freeName } from '../../../lib/source/names.js'
import { SourceFile } from '../../../lib/source/source-file.js'
import { contains, declaratorOf, enclosingFunction, parentOf, withWrappers } from '../../../lib/source/tree.js'
import { requestPartOf } from './header.js'

/** The expressions that read the path from a header and use it at once: `list.get('x-pathname') === '/'`. */
export function inlineReads(project: Project, file: SourceFile): t.Node[] {
  const holds = (node: t.Node): boolean => /^(path|url|parsed)$/.test(requestPartOf(project, file, node) ?? '')
  const widest = (node: t.Node): t.Node => {
    const parent = parentOf(withWrappers(node))!
    return holds(parent) ? widest(parent) : node
  }
  const gets = file.mayMention(/next\/headers/) ? file.nodes('CallExpression').filter(holds) : []
  return [...new Set(gets.map(widest))].filter(
    (read) => !declaratorOf(read) && requestPartOf(project, file, read) === 'path',
  )
}

/** The file with a variable for the inline reads that are alike, so that they can be followed as any other. */
export function withPathVariable(project: Project, file: SourceFile): SourceFile {
  const all = inlineReads(project, file)
  const [first] = all
  const owner = first && enclosingFunction(first)
  const statement = first && owner && topStatementOf(owner, first)
  if (!statement) return file
  const edits = new Edits(file)
  const name = freeName(['pathname', 'currentPath'], (item) => file.isNameTaken(item, owner))
  const reads = all.filter((read) => contains(owner, read) && file.textOf(read) === file.textOf(first))
  for (const read of reads) edits.replace(withWrappers(read), name)
  edits.insert(
    statement.start!,
    `const ${name} = ${file.textOf(first)}${file.style.semicolon}\n${file.indentOf(statement)}`,
  )
  return new SourceFile(file.path, edits.toString())
}
