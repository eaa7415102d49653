// A helper that cannot be written again still gains what new code needs of it. None of its own lines changes.
import { neededInFile } from '../../../lib/analysis/closure.js'
import type { FileChange, Project } from '../../../lib/project/model.js'
import { Edits } from '../../../lib/source/edits.js'
import { ImportEdits } from '../../../lib/source/import-edits.js'
import { originOfBinding } from '../../../lib/source/imported.js'
import { exportsOf } from '../../../lib/source/module-exports.js'
import { declarationOf, namesDeclaredBy, outlineOf, type Unit } from '../../../lib/source/outline.js'
import { commentsAbove } from '../../../lib/source/statements.js'
import { addNeed, helperMeant, wholeCode, type Needs } from './code.js'
import { isTypeImport } from './merge.js'
import { wayBetween } from './render.js'
import { holdsState } from './state.js'
import { splitHelper, type Helper } from './templates.js'
import type { WrittenHelper } from './written.js'

/**
 * Appends the declarations for these exports. They use what the file has under the same names, and so share its state.
 * Undefined if the file's code should use some state that it lacks: it was renamed, and a second copy would be wrong.
 */
export function extendHelper(
  project: Project,
  { helper, file }: WrittenHelper,
  names: string[],
): { change: FileChange; needs: Needs } | undefined {
  const code = wholeCode(project, helper, file.isTypeScript)
  const outline = outlineOf(code)
  const isDeclared = (name: string): boolean => (file.topLevelBinding(name)?.kind ?? 'import') !== 'import'
  const present = new Set(outline.units.filter((unit) => namesDeclaredBy(unit).some(isDeclared)))
  const wanted = exportsOf(code).filter(({ name }) => names.includes(name))
  const roots = wanted.map(({ statement, specifier }) => specifier ?? statement).filter((unit) => !present.has(unit))
  const added = neededInFile(code, roots, { withTypes: true, without: present })
  const usedByPresent = new Set([...present].flatMap((unit) => outline.bindingsOf(unit)).map(({ name }) => name))
  const isClash = (unit: Unit): boolean =>
    namesDeclaredBy(unit).some((name) => file.topLevelBinding(name) || (holdsState(unit) && usedByPresent.has(name)))
  if (wanted.length === 0 || [...added].some(isClash)) return undefined

  const needs: Needs = new Map()
  const placed = (source: string, name: string): string => {
    const other: Helper | undefined = helperMeant(code, source)
    if (!other) return source
    addNeed(needs, other, [name])
    const [group, stem] = splitHelper(other)
    return `${wayBetween(project, splitHelper(helper)[0], group)}/${stem}`
  }
  const edits = new Edits(file)
  const imports = new ImportEdits(edits)
  const copied = new Edits(code)
  for (const binding of new Set([...added].flatMap((unit) => outline.bindingsOf(unit, true)))) {
    const origin = originOfBinding(code, binding)
    const isPackage = !!origin && !helperMeant(code, origin.source)
    // What the template imports from a helper may have been merged into this file.
    if (!origin || (!isPackage && isDeclared(binding.name))) continue
    const options = { local: binding.name, isType: isTypeImport(binding), isPackage }
    const local = imports.add(placed(origin.source, origin.name), origin.name, options)
    if (local !== binding.name) for (const reference of binding.references) copied.replace(reference, local)
  }

  const declarations = code.program.body
    .filter((statement) => added.has(statement))
    .map((statement) => {
      if (!roots.includes(statement)) copied.remove({ start: statement.start, end: declarationOf(statement).start })
      return copied.textOf({ start: commentsAbove(code, statement).start, end: statement.end })
    })
  const lists = wanted.flatMap(({ name, statement, specifier, source, value, isType }) => {
    if (!specifier && !present.has(statement)) return []
    const local = specifier ? code.textOf(value) : namesDeclaredBy(statement)[0]!
    const from = source === undefined ? '' : ` from '${placed(source, local)}'`
    return `export ${isType ? 'type ' : ''}{ ${local === name ? name : `${local} as ${name}`} }${from}`
  })
  imports.apply()
  const appended = [...declarations, ...lists].map((text) => `\n${text}\n`.replaceAll('\n', file.style.eol))
  const text = edits.toString().replace(/(?<!\n)$/, file.style.eol) + appended.join('')
  return { change: { path: file.path, text, format: true }, needs }
}
