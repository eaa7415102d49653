import { statSync } from 'node:fs'
import { join } from 'node:path'
import { structuredPatch } from 'diff'
import type { Project } from '../project/model.js'
import type { FileOutcome } from '../run/lineage.js'
import type { Migration } from '../run/migrate.js'

/** The hunks of a unified diff, line by line. */
export function hunkLines(oldText: string, newText: string): string[] {
  // An empty range is named after the line before it.
  const range = (start: number, count: number): string => `${count === 0 ? start - 1 : start},${count}`
  return structuredPatch('', '', oldText, newText, '', '', { context: 3 }).hunks.flatMap((hunk) => [
    `@@ -${range(hunk.oldStart, hunk.oldLines)} +${range(hunk.newStart, hunk.newLines)} @@`,
    ...hunk.lines,
  ])
}

/** One character for each byte, so that any encoding passes through the diff untouched. */
const byteString = (project: Project, path: string): string =>
  project.has(path) ? Buffer.from(project.bytes(path) ?? []).toString('latin1') : ''

/** A path as git writes it: in quotes, with octal escapes, if it holds anything but plain ASCII. */
function gitPath(path: string): string {
  const escaped = Buffer.from(path)
    .toString('latin1')
    .replace(/["\\]/g, '\\$&')
    .replace(/[^ -~]/g, (byte) => `\\${byte.charCodeAt(0).toString(8).padStart(3, '0')}`)
  return escaped === path ? path : `"${escaped}"`
}

function modeOf(project: Project, path: string): string {
  const mode = statSync(join(project.root, path), { throwIfNoEntry: false })?.mode ?? 0
  return mode & 0o100 ? '100755' : '100644'
}

function fileLines({ before, after }: Migration, { path, action, from = path }: FileOutcome, prefix: string): string[] {
  const [oldName, newName] = [gitPath(`a/${prefix}${from}`), gitPath(`b/${prefix}${path}`)]
  const lines = [`diff --git ${oldName} ${newName}`]
  if (action === 'created') lines.push('new file mode 100644')
  if (action === 'deleted') lines.push(`deleted file mode ${modeOf(before, path)}`)
  if (action === 'moved') lines.push(`rename from ${gitPath(prefix + from)}`, `rename to ${gitPath(prefix + path)}`)

  const hunks = hunkLines(byteString(before, from), byteString(after, path))
  if (hunks.length === 0) return lines
  // The tab tells where a name with spaces ends.
  const label = (name: string): string => (name.includes(' ') ? `${name}\t` : name)
  lines.push(`--- ${action === 'created' ? '/dev/null' : label(oldName)}`)
  lines.push(`+++ ${action === 'deleted' ? '/dev/null' : label(newName)}`)
  return lines.concat(hunks)
}

/**
 * A patch for `git apply`. `prefix` is the app's folder in its repository: git reads a patch's paths from the top,
 * and in a subfolder it silently skips those that lie outside it.
 */
export function renderPatch(migration: Migration, prefix: string): Buffer {
  const lines = migration.files.flatMap((file) => fileLines(migration, file, prefix))
  return Buffer.from(lines.map((line) => `${line}\n`).join(''), 'latin1')
}
