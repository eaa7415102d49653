import type { Migration } from '../run/migrate.js'
import { printable, type Display } from './display.js'
import { hunkLines } from './patch.js'

/** The changes for a person to read. Unlike the patch, it is decoded text. */
export function renderTerminalDiff({ before, after, files }: Migration, { colors, prefix }: Display): string {
  const paints: Record<string, (text: string) => string> = {
    '+': colors.green,
    '-': colors.red,
    '@': colors.cyan,
    '\\': colors.dim,
  }
  return files
    .flatMap(({ path, action, from }) => {
      const title = from === undefined ? prefix + path : `${prefix}${from} → ${prefix}${path}`
      const hunks = hunkLines(before.text(from ?? path) ?? '', after.text(path) ?? '')
      const body = hunks.map((line) => (paints[line.charAt(0)] ?? String)(printable(line)))
      return [`${colors.bold(printable(title))} ${colors.dim(`(${action})`)}`, ...body, '']
    })
    .map((line) => `${line}\n`)
    .join('')
}
