import type { Finding } from '../../../lib/findings/catalogue.js'
import type { Project } from '../../../lib/project/model.js'
import { lineOf } from '../../../lib/source/source-file.js'
import { FACTS } from './facts.js'
import { KNOWN_FAULTS, type KnownFault } from './faults.js'
import { isFromLaterVersion } from './fixed.js'
import { foldablesOf, isOutgrown } from './outgrown.js'
import { writtenHelper, writtenHelpers, type WrittenHelper } from './written.js'

function faultsOf({ helper, file }: WrittenHelper): (KnownFault & { line: number })[] {
  return KNOWN_FAULTS.filter((fault) => fault.helper === helper).flatMap((fault) => {
    const place = fault.find(file)
    return place ? { ...fault, line: lineOf(place) } : []
  })
}

/** The declarations that the user edited, and in which this run would have written one more branch. */
function behindOf(original: Project, project: Project, written: WrittenHelper): Finding[] {
  const hasComeTrue = (fact: string): boolean => FACTS[fact]!(project) && !FACTS[fact]!(original)
  return foldablesOf(written)
    .filter((item) => isOutgrown(project, item) || (item.writtenFor.length === 0 && item.facts.some(hasComeTrue)))
    .map(({ helper, name, node }) => ({
      code: 'helper-fault',
      file: written.path,
      line: lineOf(node),
      message: `The app now needs more of \`${name}\` than it has. Compare it with templates/${helper}.`,
    }))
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
    faults.push(...behindOf(original, project, now))
    if (now.fingerprint === old.fingerprint) return faults
    const gained = [...project.exportNames(file)].filter((name) => !original.exportNames(old.path).has(name))
    const cured = faultsOf(old).map(({ problem }) => ` Fixed: ${problem}`)
    const message = now.isEdited
      ? `It gains ${gained.map((name) => `\`${name}\``).join(', ') || 'what the app now needs'}, and keeps your edits.`
      : `It is written again, for what the app needs of it now.${cured.join('')}`
    return [...faults, { code: 'helper-updated', file, line: 1, message }]
  })
}
