import { hasMarker } from '../project/helper-marks.js'
import type { Migration } from '../run/migrate.js'
import { printable, type Display } from './display.js'
import { hunkLines } from './patch.js'

/** The changes for a person to read. Unlike the patch, it is decoded text, and only names a new helper. */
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
      if (action === 'created' && hasMarker(after.text(path)))
        return [`${colors.bold(printable(title))} ${colors.dim('(a new helper; pipe the diff to read it)')}`, '']
      const hunks = hunkLines(before.text(from ?? path) ?? '', after.text(path) ?? '')
      const body = hunks.map((line) => (paints[line.charAt(0)] ?? String)(printable(line)))
      return [`${colors.bold(printable(title))} ${colors.dim(`(${action})`)}`, ...body, '']
    })
    .map((line) => `${line}\n`)
    .join('')
}
