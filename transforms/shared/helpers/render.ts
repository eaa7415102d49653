import { posix } from 'node:path'
import { isAddedHeader, stampLine } from '../../../lib/project/helper-marks.js'
import type { FileChange, Project } from '../../../lib/project/model.js'
import { isRelative, stemOf } from '../../../lib/project/paths.js'
import { SourceFile } from '../../../lib/source/source-file.js'
import { wholeCode } from './code.js'
import { fingerprintOf } from './fingerprint.js'
import { helperFolder, helperPath } from './locate.js'
import { withSettingsOf } from './settings.js'
import { ownVersion, splitHelper, templateOf, type Group, type Helper } from './templates.js'
import type { WrittenHelper } from './written.js'

const OTHER_GROUP = /(?<=(?:from|import) ')\.\.\/([\w-]+)(?=\/[\w-]+')/g

const fingerprints = new WeakMap<SourceFile, string>()

function fingerprintOfCode(code: SourceFile): string {
  const nameHelper = (specifier: string): string | undefined => (isRelative(specifier) ? stemOf(specifier) : undefined)
  if (!fingerprints.has(code)) fingerprints.set(code, fingerprintOf(code, nameHelper))
  return fingerprints.get(code)!
}

const rendered = new Set<string>()

/** Whether this process wrote the text as it is, so that its stamp need not be checked. */
export const wasRendered = (text: string): boolean => rendered.has(text)

/** The way from one helper folder of the app to another, as the start of a specifier. */
export function wayBetween(project: Project, from: Group, to: Group): string {
  const way = posix.relative(helperFolder(project, from), helperFolder(project, to)) || '.'
  return way.startsWith('.') ? way : `./${way}`
}

/** The code as a file of the app, stamp included. With no `code`, it is the whole template. */
export function renderHelper(
  project: Project,
  helper: Helper,
  code = wholeCode(project, helper, project.isTypeScript),
): { text: string; fingerprint: string } {
  const [group] = splitHelper(helper)
  const text = code.text.replace(OTHER_GROUP, (_way, other: Group) => wayBetween(project, group, other))
  const fingerprint = fingerprintOfCode(code)
  const lines = [stampLine({ version: ownVersion(), fingerprint }), text]
  const stamped = lines.join('\n').replaceAll('\n', project.style.eol)
  rendered.add(stamped)
  return { text: stamped, fingerprint }
}

/** Writes the code, unless the app has it. A replacement keeps the old file's settings, and the lines above its marker. */
export function writeHelper(project: Project, helper: Helper, code: SourceFile, old?: WrittenHelper): FileChange[] {
  const { text, fingerprint } = renderHelper(project, helper, code)
  if (!old) return [{ path: helperPath(project, helper), text }]
  if (old.fingerprint === fingerprint) return []
  const { file } = old
  const needsJsxExtension = templateOf(helper).hasJsx && file.path.endsWith('.ts')
  const path = needsJsxExtension ? `${file.path}x` : file.path
  const headers = file.comments.map((comment) => file.textOf(comment)).filter(isAddedHeader)
  const fresh = withSettingsOf(file, new SourceFile(path, text.replaceAll('\r\n', '\n')))
  const replacement = [...headers, fresh].join('\n').replaceAll('\n', file.style.eol)
  return [{ path, text: replacement, format: true, ...(needsJsxExtension && { from: file.path }) }]
}
