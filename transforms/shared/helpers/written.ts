import { posix } from 'node:path'
import type { Project } from '../../../lib/project/model.js'
import { hasMarker, stampIn, type Stamp } from '../../../lib/project/helper-marks.js'
import { isRelative, stemOf } from '../../../lib/project/paths.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { fingerprintOf } from './fingerprint.js'
import { helperFolder, helperPath, isHelperFile } from './locate.js'
import { wasRendered } from './render.js'
import { allHelpers, GROUPS, hasTemplate, type Helper } from './templates.js'
import { UNSTAMPED } from './unstamped.js'

/** A helper as it is in the app now. */
export interface WrittenHelper {
  helper: Helper
  path: string
  /** Parsed when it is asked for. */
  readonly file: SourceFile
  stamp?: Stamp
  fingerprint: string
  /** It differs from what a run wrote by more than layout and settings. */
  isEdited: boolean
}

/** By text, and by what its imports mean. Most steps ask again of files that have not changed. */
const fingerprints = new Map<string, string>()

function fingerprintAt(project: Project, path: string, text: string): string | undefined {
  // An editor that moves a folder rewrites the imports between the two helper folders, perhaps to an alias.
  const nameHelper = (specifier: string): string | undefined => {
    const target = project.resolve(path, specifier)
    const isHelper = target ? isHelperFile(project, target) || hasMarker(project.text(target)) : isRelative(specifier)
    return isHelper ? stemOf(target ?? specifier) : undefined
  }
  const key = [path, ...project.importsOf(path).map(({ specifier }) => nameHelper(specifier)), text].join('\n')
  const file = fingerprints.has(key) ? undefined : project.source(path)
  if (file) fingerprints.set(key, fingerprintOf(file, nameHelper))
  return fingerprints.get(key)
}

/** Undefined if the app lacks the helper, or if the file does not parse. */
export function writtenHelper(project: Project, helper: Helper): WrittenHelper | undefined {
  const path = helperPath(project, helper)
  const text = project.text(path)
  if (text === undefined) return undefined
  const stamp = stampIn(text)
  const fingerprint = wasRendered(text) ? stamp?.fingerprint : fingerprintAt(project, path, text)
  if (fingerprint === undefined) return undefined
  const originals = stamp ? [stamp.fingerprint] : (UNSTAMPED[helper] ?? [])
  return {
    helper,
    path,
    get file() {
      return project.source(path)!
    },
    stamp,
    fingerprint,
    isEdited: !originals.includes(fingerprint),
  }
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
