import type { Finding } from '../../../lib/findings/catalogue.js'
import type { Project } from '../../../lib/project/model.js'
import { lineOf } from '../../../lib/source/source-file.js'
import { KNOWN_FAULTS, type KnownFault } from './faults.js'
import { isFromLaterVersion } from './fixed.js'
import { writtenHelper, writtenHelpers, type WrittenHelper } from './written.js'

function faultsOf({ helper, file }: WrittenHelper): (KnownFault & { line: number })[] {
  return KNOWN_FAULTS.filter((fault) => fault.helper === helper).flatMap((fault) => {
    const place = fault.find(file)
    return place ? { ...fault, line: lineOf(place) } : []
  })
}

/** What the run did to the helpers that the app had, and the known faults that they still have. */
export function helperFindings(original: Project, project: Project): Finding[] {
  return writtenHelpers(original).flatMap((old): Finding[] => {
    const now = writtenHelper(project, old.helper)
    if (!now || isFromLaterVersion(now)) return []
    const file = now.path
    const faults = faultsOf(now).map(({ line, problem, change }): Finding => ({
      code: 'helper-fault',
      file,
      line,
      message: `${problem} ${change}`,
    }))
    if (now.fingerprint === old.fingerprint) return faults
    const gained = [...project.exportNames(file)].filter((name) => !original.exportNames(old.path).has(name))
    const cured = faultsOf(old).map(({ problem }) => ` Fixed: ${problem}`)
    const message = now.isEdited
      ? `It gains ${gained.map((name) => `\`${name}\``).join(', ') || 'an import'}, and keeps all that it had.`
      : `It is written again, for what the app needs of it now.${cured.join('')}`
    return [...faults, { code: 'helper-updated', file, line: 1, message }]
  })
}
