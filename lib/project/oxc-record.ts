import { parseSync, type EcmaScriptModule, type StaticExportEntry, type StaticImport } from 'oxc-parser'
import { mayNestDeeply } from '../source/oxc/nesting.js'
import { isTypeScriptPath } from '../source/language.js'
import { RecordBuilder, type ModuleRecord, type Specifier } from './module-record.js'

// Module records leave out CommonJS, and the specifiers that are computed.
const COMMON_JS = /\brequire\s*\(|\bmodule\.exports\b|^exports\./m
const PLAIN_STRING = /^(['"`])([^'"`\\$]*)\1$/
const WORDS = /[\p{ID_Continue}$]+/gu

/** Gives the line of each offset, and is quick while the offsets grow. */
function lineFinder(text: string): (offset: number) => number {
  let line = 1
  let start = 0
  return (offset) => {
    if (offset < start) [line, start] = [1, 0]
    for (let end = text.indexOf('\n', start); end !== -1 && end < offset; end = text.indexOf('\n', start)) {
      start = end + 1
      line++
    }
    return line
  }
}

function countWordsOutside(text: string, imports: StaticImport[]): Map<string, number> {
  const counts = new Map<string, number>()
  const starts = [0, ...imports.map(({ end }) => end)]
  for (const [index, start] of starts.entries()) {
    for (const [word] of text.slice(start, imports[index]?.start).matchAll(WORDS)) {
      counts.set(word, (counts.get(word) ?? 0) + 1)
    }
  }
  return counts
}

const importSpecifiers = ({ entries }: StaticImport): Specifier[] =>
  entries.map(({ importName, localName, isType }) => ({
    imported: importName.name ?? (importName.kind === 'Default' ? 'default' : '*'),
    as: localName.value,
    isType,
  }))

const exportedName = ({ exportName }: StaticExportEntry): string =>
  exportName.name ?? (exportName.kind === 'Default' ? 'default' : '*')

function toRecord(text: string, module: EcmaScriptModule): ModuleRecord | undefined {
  const { staticImports, staticExports, dynamicImports } = module
  const builder = new RecordBuilder()
  const lineAt = lineFinder(text)
  for (const statement of staticImports) {
    builder.addImport(statement.moduleRequest.value, lineAt(statement.start), importSpecifiers(statement))
  }
  const importedAt = new Set(staticImports.map(({ moduleRequest }) => moduleRequest.start))
  for (const { start, entries } of staticExports) {
    const request = entries[0]?.moduleRequest
    if (request && !importedAt.has(request.start)) {
      const specifiers = entries.map((entry) => ({
        imported: entry.importName.name ?? '*',
        as: exportedName(entry),
        isType: entry.isType,
      }))
      builder.addReExport(request.value, lineAt(start), specifiers)
      continue
    }
    for (const entry of entries) {
      // For an import that is exported again, oxc gives the module in place of the local name.
      const local = entry.moduleRequest ? text.slice(entry.start, entry.end).match(WORDS)?.[0] : entry.localName.name
      builder.addExport(exportedName(entry), entry.isType ? undefined : (local ?? undefined))
    }
  }
  for (const { start, moduleRequest } of dynamicImports) {
    const specifier = PLAIN_STRING.exec(text.slice(moduleRequest.start, moduleRequest.end))?.[2]
    if (specifier === undefined) return undefined
    builder.addCall('dynamic', specifier, lineAt(start))
  }
  let counts: Map<string, number> | undefined
  return builder.finish((local) => (counts ??= countWordsOutside(text, staticImports)).get(local) ?? 0)
}

/** The quick way to a file's record. Undefined for a file that needs a full parse to tell. */
export function oxcRecord(path: string, text: string): ModuleRecord | undefined {
  if (COMMON_JS.test(text) || mayNestDeeply(text)) return undefined
  const lang = isTypeScriptPath(path) ? undefined : 'jsx'
  const { module, errors } = parseSync(path, text, { lang, sourceType: 'module', showSemanticErrors: true })
  return errors.length > 0 ? undefined : toRecord(text, module)
}
