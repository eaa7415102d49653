import semver from 'semver'
import type { Finding } from '../../../lib/findings/catalogue.js'
import { isAddedHeader } from '../../../lib/project/helper-marks.js'
import type { FileChange, Project } from '../../../lib/project/model.js'
import { lineOf, SourceFile } from '../../../lib/source/source-file.js'
import { KNOWN_FAULTS, type KnownFault } from './faults.js'
import { renderHelper } from './install.js'
import { withSettingsOf } from './settings.js'
import { ownVersion, templateOf } from './templates.js'
import { writtenHelpers, type WrittenHelper } from './written.js'

/** A colleague may have run a later version, whose helpers this one must not put back. */
const isFromLaterVersion = ({ stamp }: WrittenHelper): boolean =>
  !!stamp && semver.valid(stamp.version) !== null && semver.gt(stamp.version, ownVersion())

function faultsOf({ helper, file }: WrittenHelper): (KnownFault & { line: number })[] {
  return KNOWN_FAULTS.filter((fault) => fault.helper === helper).flatMap((fault) => {
    const place = fault.find(file)
    return place ? { ...fault, line: lineOf(place) } : []
  })
}

function replacementOf({ helper, file }: WrittenHelper, rendered: string): FileChange {
  const needsJsxExtension = templateOf(helper).hasJsx && file.path.endsWith('.ts')
  const path = needsJsxExtension ? `${file.path}x` : file.path
  const headers = file.comments.map((comment) => file.textOf(comment)).filter(isAddedHeader)
  const code = withSettingsOf(file, new SourceFile(path, rendered.replaceAll('\r\n', '\n')))
  const text = [...headers, code].join('\n').replaceAll('\n', file.style.eol)
  return { path, text, format: true, ...(needsJsxExtension && { from: file.path }) }
}

/**
 * Replaces each unedited helper whose template has changed, and names the known faults of those that must stay.
 * The runner then writes any helper that a new text imports.
 */
export function updateHelpers(
  project: Project,
  frozen: ReadonlySet<string>,
): { changes: FileChange[]; findings: Finding[] } {
  const changes: FileChange[] = []
  const findings: Finding[] = []
  for (const written of writtenHelpers(project)) {
    const { helper, file, stamp, fingerprint, isEdited } = written
    // The app may have taken up TypeScript since, and still hold this helper as JavaScript.
    const current = renderHelper(project, helper, file.isTypeScript)
    const isUpToDate = [fingerprint, stamp?.fingerprint].includes(current.fingerprint)
    if (isUpToDate || isFromLaterVersion(written)) continue
    const faults = faultsOf(written)
    if (isEdited || frozen.has(file.path)) {
      for (const { line, problem, change } of faults)
        findings.push({ code: 'helper-fault', file: file.path, line, message: `${problem} ${change}` })
    } else {
      changes.push(replacementOf(written, current.text))
      const cured = faults.map(({ problem }) => ` Fixed: ${problem}`).join('')
      findings.push({ code: 'helper-updated', file: file.path, line: 1, message: `Its template has changed.${cured}` })
    }
  }
  return { changes, findings }
}
