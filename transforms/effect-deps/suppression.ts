import type { DependencyList } from '../../lib/source/hooks.js'
import { lineOf, type SourceFile } from '../../lib/source/source-file.js'

const ESLINT = /^[\s*]*(?:es|ox)lint-(disable-next-line|disable-line|disable|enable)\b([^]*?)(?:\s--[^]*)?$/
const SWITCHED_OFF = /^\s*eslint\s[^]*exhaustive-deps\W+(off|0)\b/
const BIOME = /^\s*biome-ignore\s+lint\/correctness\/useExhaustiveDependencies/

/** Whether a comment turns the hooks rule off for the array: its author meant it to be as it is. */
export function isSuppressed(file: SourceFile, { hook, callback, list }: DependencyList): boolean {
  const isAtHook = (line: number): boolean =>
    line === lineOf(hook) || (Math.min(callback.loc!.end.line, lineOf(list)) <= line && line <= hook.loc!.end.line)
  let isOff = false
  for (const { value, loc, start } of file.comments) {
    // eslint-disable-next-line local/no-meaning-from-text -- A linter's directive is a comment.
    const [, directive, rules = ''] = ESLINT.exec(value) ?? []
    // eslint-disable-next-line local/no-meaning-from-text -- As above.
    if (SWITCHED_OFF.test(value) || (BIOME.test(value) && isAtHook(loc!.end.line + 1))) return true
    if (!directive || (rules.trim() !== '' && !rules.includes('exhaustive-deps'))) continue
    if (directive === 'disable-next-line' && isAtHook(loc!.end.line + 1)) return true
    if (directive === 'disable-line' && isAtHook(loc!.start.line)) return true
    if (!directive.endsWith('line') && start! < list.start!) isOff = directive === 'disable'
  }
  return isOff
}
