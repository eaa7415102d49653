import { Edits } from '../../../lib/source/edits.js'
import { capitalise, freeName } from '../../../lib/source/names.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { parentOf } from '../../../lib/source/tree.js'

/** Renames what a file calls by these names. Next.js reads segment config only under its own. */
export function withNamesFree(file: SourceFile, names: string[]): string {
  const edits = new Edits(file)
  for (const { name, identifier, references } of names.flatMap((name) => file.topLevelBinding(name) ?? [])) {
    const free = freeName([`own${capitalise(name)}`], (candidate) => file.isNameTaken(candidate))
    for (const node of new Set([identifier, ...references])) {
      const parent = parentOf(node)!
      if (parent.type === 'ObjectProperty' && parent.shorthand) edits.replace(node, `${name}: ${free}`)
      else if (parent.type === 'ImportSpecifier' && parent.imported.start === node.start)
        edits.replace(node, `${name} as ${free}`)
      else edits.replace(node, free)
    }
  }
  return edits.toString()
}
