import { posix } from 'node:path'
import type { Project } from '../../../lib/project/model.js'
import { hasMarker, stampIn, type Stamp } from '../../../lib/project/helper-marks.js'
import { isRelative, stemOf } from '../../../lib/project/paths.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { fingerprintOf } from './fingerprint.js'
import { helperFolder, helperPath, isHelperFile } from './locate.js'
import { allHelpers, GROUPS, hasTemplate, type Helper } from './templates.js'
import { UNSTAMPED } from './unstamped.js'

/** A helper as it is in the app now. */
export interface WrittenHelper {
  helper: Helper
  file: SourceFile
  stamp?: Stamp
  fingerprint: string
  /** It differs from what a run wrote by more than layout and settings. */
  isEdited: boolean
}

/** Undefined if the app lacks the helper, or if the file does not parse. */
export function writtenHelper(project: Project, helper: Helper): WrittenHelper | undefined {
  const path = helperPath(project, helper)
  const file = project.has(path) ? project.source(path) : undefined
  if (!file) return undefined
  // An editor that moves a folder rewrites the imports between the two helper folders, perhaps to an alias.
  const fingerprint = fingerprintOf(file, (specifier) => {
    const target = project.resolve(path, specifier)
    const isHelper = target ? isHelperFile(project, target) || hasMarker(project.text(target)) : isRelative(specifier)
    return isHelper ? stemOf(target ?? specifier) : undefined
  })
  const stamp = stampIn(file.text)
  const originals = stamp ? [stamp.fingerprint] : (UNSTAMPED[helper] ?? [])
  return { helper, file, stamp, fingerprint, isEdited: !originals.includes(fingerprint) }
}

/** The helpers of the app whose templates are gone. */
const retiredHelpers = (project: Project): Helper[] =>
  GROUPS.flatMap((group) => {
    const folder = helperFolder(project, group)
    return project
      .filesStartingWith(`${folder}/`)
      .filter((path) => posix.dirname(path) === folder && hasMarker(project.text(path)))
      .map((path): Helper => `${group}/${stemOf(path)}`)
      .filter(
        (helper) =>
          !GROUPS.some((other) => hasTemplate(`${other}/${stemOf(helper)}`) && helperFolder(project, other) === folder),
      )
  })

export const writtenHelpers = (project: Project): WrittenHelper[] =>
  [...allHelpers(), ...retiredHelpers(project)].flatMap((helper) => writtenHelper(project, helper) ?? [])
