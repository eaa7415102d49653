// A helper that only one other helper imports needs no file of its own.
import type * as t from '@babel/types'
import { Edits } from '../../../lib/source/edits.js'
import { ImportEdits } from '../../../lib/source/import-edits.js'
import { originOfBinding } from '../../../lib/source/imported.js'
import { declarationOf, isExportList } from '../../../lib/source/outline.js'
import { SourceFile } from '../../../lib/source/source-file.js'
import { commentsAbove } from '../../../lib/source/statements.js'
import { enclosingFunction, parentOf } from '../../../lib/source/tree.js'
import type { Binding } from '../../../lib/source/bindings.js'
import { helperMeant, needsOfCode, specifierIn } from './code.js'
import { settingsOf } from './settings.js'
import { holdsState } from './state.js'
import type { Helper } from './templates.js'

/** Past this, two files are easier to read than one. */
const MAX_LINES = 260

const topLevel = (file: SourceFile): Binding[] => file.bindings.filter(({ scope }) => scope === file.program)

export const isTypeImport = ({ declaration }: Binding): boolean =>
  [declaration, parentOf(declaration)!].some((node) => 'importKind' in node && node.importKind === 'type')

/** What an import stands for, whichever helper holds it. */
function importId(file: SourceFile, binding: Binding): string | undefined {
  const origin = originOfBinding(file, binding)
  return origin && `${helperMeant(file, origin.source) ?? origin.source}#${origin.name}`
}

/** State stays in its own file: an edited host is never split again, and a later importer must share that state. */
function canJoin(guest: SourceFile, host: SourceFile, helper: Helper): boolean {
  const isPlain = (node: t.Node): boolean =>
    !holdsState(node) && !isExportList(node) && !/^Export(All|Default)/.test(node.type)
  const hasDirective = (file: SourceFile): boolean => file.program.directives.length > 0
  const isReExported = host
    .nodes('ExportNamedDeclaration')
    .some(({ source }) => source && helperMeant(host, source.value) === helper)
  const fits = (binding: Binding): boolean => {
    const { name, kind } = binding
    const namesake = host.topLevelBinding(name)
    if (importId(guest, binding)?.endsWith('#*')) return false
    if (!namesake) return !host.referencesIn().some((item) => host.globalName(item) === name)
    if (kind === 'import') return importId(host, namesake) === importId(guest, binding)
    return importId(host, namesake) === `${helper}#${name}`
  }
  const taken = topLevel(host).filter((binding) => importId(host, binding)?.startsWith(`${helper}#`))
  const globals = new Set(guest.referencesIn().map((item) => guest.globalName(item)))
  return (
    guest.program.body.every(isPlain) &&
    guest.nodes('ImportDeclaration').every(({ specifiers }) => specifiers.length > 0) &&
    settingsOf(guest).size === 0 &&
    !isReExported &&
    (hasDirective(host) || !hasDirective(guest)) &&
    guest.isTypeScript === host.isTypeScript &&
    (guest.path.endsWith('.ts') || !host.path.endsWith('.ts')) &&
    (guest.text + host.text).split('\n').length <= MAX_LINES &&
    topLevel(guest).every(fits) &&
    !topLevel(host).some(({ name }) => globals.has(name)) &&
    // The guest comes last, so its constants are not there yet while the host loads.
    taken.every(
      (binding) =>
        importId(host, binding) === `${helper}#${binding.name}` &&
        (guest.topLevelBinding(binding.name)?.kind === 'type' || binding.references.every(enclosingFunction)),
    )
  )
}

/** The guest's header comment and declarations, none of them exported. */
function bodyOf(guest: SourceFile): string {
  const edits = new Edits(guest)
  const { body, directives } = guest.program
  const imports = guest.nodes('ImportDeclaration')
  for (const node of directives) edits.remove(node)
  if (imports[0]) edits.remove({ start: imports[0].start, end: commentsAbove(guest, body[imports.length]!).start })
  if (imports[0]) edits.insert(imports[0].start!, '\n')
  for (const node of body.filter((statement) => declarationOf(statement) !== statement))
    edits.remove({ start: node.start, end: declarationOf(node).start })
  return edits.toString().trim()
}

function joined(guest: SourceFile, host: SourceFile, helper: Helper): SourceFile {
  const edits = new Edits(host)
  const imports = new ImportEdits(edits)
  for (const binding of topLevel(host)) if (importId(host, binding)?.startsWith(`${helper}#`)) imports.remove(binding)
  for (const binding of topLevel(guest)) {
    const origin = originOfBinding(guest, binding)
    if (!origin || host.topLevelBinding(binding.name)) continue
    const other = helperMeant(guest, origin.source)
    for (const inner of host.bindings.filter(({ name }) => name === binding.name)) imports.release(inner)
    const options = { local: binding.name, isType: isTypeImport(binding), isPackage: !other }
    imports.add(other ? specifierIn(host, other) : origin.source, origin.name, options)
  }
  imports.apply()
  return new SourceFile(host.path, `${edits.toString()}\n${bodyOf(guest)}\n`)
}

/** Puts each helper that one other imports into that one, where it can. `separate` are those that other code imports. */
export function mergeHelpers(given: Map<Helper, SourceFile>, separate: ReadonlySet<Helper>): Map<Helper, SourceFile> {
  for (const helper of [...given.keys()].sort()) {
    const [host, another] = [...given].filter(([, code]) => needsOfCode(code).has(helper))
    const guest = given.get(helper)!
    if (separate.has(helper) || !host || another || needsOfCode(guest).has(host[0])) continue
    if (!canJoin(guest, host[1], helper)) continue
    const merged = new Map(given).set(host[0], joined(guest, host[1], helper))
    merged.delete(helper)
    return mergeHelpers(merged, separate)
  }
  return given
}
