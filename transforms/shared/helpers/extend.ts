// A helper that cannot be written again still gains what new code needs of it. No line that the user edited changes.
import type * as t from '@babel/types'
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
import type { Foldable } from './outgrown.js'
import { wayBetween } from './render.js'
import { holdsState } from './state.js'
import { splitHelper, type Helper } from './templates.js'
import type { WrittenHelper } from './written.js'

class Extension {
  readonly needs: Needs = new Map()
  readonly edits: Edits
  readonly imports: ImportEdits
  readonly appended: string[] = []

  constructor(
    private readonly project: Project,
    private readonly written: WrittenHelper,
  ) {
    this.edits = new Edits(written.file)
    this.imports = new ImportEdits(this.edits)
  }

  #isDeclared = (name: string): boolean => (this.written.file.topLevelBinding(name)?.kind ?? 'import') !== 'import'

  /** The specifier as the written file must spell it. */
  #placed(other: Helper | undefined, source: string, name: string): string {
    if (!other) return source
    addNeed(this.needs, other, [name])
    const [group, stem] = splitHelper(other)
    return `${wayBetween(this.project, splitHelper(this.written.helper)[0], group)}/${stem}`
  }

  /**
   * Takes exports, and new texts for declarations, from one template. False if the file's code should use some state
   * that it lacks: that was renamed, and a second copy would be wrong.
   */
  take(helper: Helper, names: string[], renewed: Map<string, t.Node>): boolean {
    const { file } = this.written
    const code = wholeCode(this.project, helper, file.isTypeScript)
    const outline = outlineOf(code)
    const replaced = outline.units.filter((unit) => renewed.has(namesDeclaredBy(unit)[0] ?? ''))
    const present = new Set(outline.units.filter((unit) => namesDeclaredBy(unit).some(this.#isDeclared)))
    const wanted = exportsOf(code).filter(({ name }) => names.includes(name))
    const roots = wanted.map(({ statement, specifier }) => specifier ?? statement).filter((unit) => !present.has(unit))
    const copies = neededInFile(code, [...roots, ...replaced], { withTypes: true, without: present })
    const added = [...copies].filter((unit) => !present.has(unit))
    const usedAlready = [...present].filter((unit) => !copies.has(unit)).flatMap((unit) => outline.bindingsOf(unit))
    const isClash = (unit: Unit): boolean =>
      namesDeclaredBy(unit).some(
        (name) => file.topLevelBinding(name) || (holdsState(unit) && usedAlready.some((used) => used.name === name)),
      )
    if (added.some(isClash)) return false

    const copied = new Edits(code)
    for (const binding of new Set([...copies].flatMap((unit) => outline.bindingsOf(unit, true)))) {
      const origin = originOfBinding(code, binding)
      const other = origin && helperMeant(code, origin.source)
      // What the template imports from a helper may have been merged into this file.
      if (!origin || (other && this.#isDeclared(binding.name))) continue
      const options = { local: binding.name, isType: isTypeImport(binding), isPackage: !other }
      const local = this.imports.add(this.#placed(other, origin.source, origin.name), origin.name, options)
      if (local !== binding.name) for (const reference of binding.references) copied.replace(reference, local)
    }
    for (const unit of replaced)
      this.edits.replace(renewed.get(namesDeclaredBy(unit)[0]!)!, copied.textOf(declarationOf(unit)))
    for (const statement of code.program.body.filter((item) => added.includes(item))) {
      if (!roots.includes(statement)) copied.remove({ start: statement.start, end: declarationOf(statement).start })
      this.appended.push(copied.textOf({ start: commentsAbove(code, statement).start, end: statement.end }))
    }
    for (const { name, statement, specifier, source, value, isType } of wanted) {
      if (!specifier && !present.has(statement)) continue
      const local = specifier ? code.textOf(value) : namesDeclaredBy(statement)[0]!
      const from = source === undefined ? '' : ` from '${this.#placed(helperMeant(code, source), source, local)}'`
      this.appended.push(`export ${isType ? 'type ' : ''}{ ${local === name ? name : `${local} as ${name}`} }${from}`)
    }
    return true
  }
}

/**
 * Appends the declarations for these exports, and writes the outgrown ones again. They use what the file has under the
 * same names, and so share its state. Undefined if nothing can be done.
 */
export function extendHelper(
  project: Project,
  written: WrittenHelper,
  names: string[],
  outgrown: Foldable[],
): { change: FileChange; needs: Needs } | undefined {
  const { file } = written
  const extension = new Extension(project, written)
  for (const helper of new Set([written.helper, ...outgrown.map((item) => item.helper)])) {
    const renewed = new Map(outgrown.filter((item) => item.helper === helper).map(({ name, node }) => [name, node]))
    if (!extension.take(helper, helper === written.helper ? names : [], renewed)) return undefined
  }
  const { edits, imports, appended, needs } = extension
  if (edits.isEmpty && appended.length === 0) return undefined
  imports.apply()
  const ending = appended.map((text) => `\n${text}\n`.replaceAll('\n', file.style.eol)).join('')
  const text = edits.toString().replace(/(?<!\n)$/, file.style.eol) + ending
  return { change: { path: file.path, text, format: true }, needs }
}
