import { posix } from 'node:path'
import { MARKER, stampLine } from '../../../lib/project/helper-marks.js'
import type { FileChange, Project } from '../../../lib/project/model.js'
import { isRelative, stemOf } from '../../../lib/project/paths.js'
import { onDemand } from '../../../lib/source/on-demand.js'
import { SourceFile } from '../../../lib/source/source-file.js'
import { fingerprintOf } from './fingerprint.js'
import { helperFolder, helperPath } from './locate.js'
import { fillFixedRoutes, fillRouteFacts } from './route-facts.js'
import { allHelpers, ownVersion, splitHelper, templateOf, type Helper } from './templates.js'

/** The two halves of one mechanism: the links and pushes start a navigation, and the tracker ends it. */
const COMPANIONS: Partial<Record<Helper, Helper>> = { 'navigation/link': 'navigation/tracker' }

/** The templates that hold facts about the app. */
const FILLERS: Partial<Record<Helper, typeof fillRouteFacts>> = {
  'navigation/routes': fillRouteFacts,
  'navigation/optimistic-route': fillFixedRoutes,
}

const sucrase = onDemand<typeof import('sucrase')>('sucrase')

const LOCAL_IMPORT = /(?<=(?:from|import) ')(?:\.\/|\.\.\/([\w-]+)\/)([\w-]+)(?=')/g

/** The helpers that the app imports and does not have. */
function missingHelpers(project: Project): Helper[] {
  const absent = allHelpers()
    .map((helper) => ({ helper, home: helperPath(project, helper) }))
    .filter(({ home }) => !project.has(home))
  const importers = new Set(absent.flatMap(({ home }) => project.possibleImportersOf(home)))
  const isMeant = (path: string, specifier: string, home: string): boolean =>
    stemOf(specifier) === stemOf(home) &&
    (posix.join(posix.dirname(path), specifier) === home.replace(/\.\w+$/, '') ||
      specifier === project.specifierFor(path, home))
  return [...importers]
    .filter((path) => project.isSourceFile(path))
    .sort()
    .flatMap((path) =>
      project
        .importsOf(path)
        .filter(({ target }) => target === undefined)
        .flatMap(({ specifier }) => absent.filter(({ home }) => isMeant(path, specifier, home))),
    )
    .map(({ helper }) => helper)
}

function withoutTypes(text: string): string {
  const options = { jsxRuntime: 'preserve', disableESTransforms: true, keepUnusedImports: true } as const
  // A type leaves its lines behind, empty. Only those that were empty before are kept.
  const before = text.split('\n')
  return sucrase()
    .transform(text, { transforms: ['typescript', 'jsx'], ...options })
    .code.split('\n')
    .filter((line, position) => !/^[\s;]*$/.test(line) || before[position]?.trim() === '')
    .join('\n')
}

const fingerprints = new Map<string, string>()

/** Remembered, because a run that starts its passes again writes the same helpers again. */
function fingerprintOfCode(code: string, extension: string): string {
  if (!fingerprints.has(code)) {
    const file = new SourceFile(`helper.${extension}`, `${MARKER}\n${code}`)
    fingerprints.set(
      code,
      fingerprintOf(file, (specifier) => (isRelative(specifier) ? stemOf(specifier) : undefined)),
    )
  }
  return fingerprints.get(code)!
}

export interface RenderedHelper {
  text: string
  /** The helpers that it imports. */
  needs: Helper[]
  fingerprint: string
}

/** The helper as this version writes it for the app, stamp included. */
export function renderHelper(project: Project, helper: Helper, hasTypes = project.isTypeScript): RenderedHelper {
  const [group] = splitHelper(helper)
  const { text: template, hasJsx } = templateOf(helper)
  const filled = FILLERS[helper]?.(project, template) ?? template
  const needs: Helper[] = []
  const code = hasTypes ? filled : withoutTypes(filled)
  const text = code.replace(LOCAL_IMPORT, (specifier, otherGroup: string | undefined, other: string) => {
    const needed = `${otherGroup ?? group}/${other}` as Helper
    needs.push(needed)
    if (!otherGroup) return specifier
    const folder = posix.relative(helperFolder(project, group), helperFolder(project, splitHelper(needed)[0]))
    return `${folder.startsWith('.') ? folder : `./${folder}`}/${other}`
  })
  const fingerprint = fingerprintOfCode(code, hasTypes ? (hasJsx ? 'tsx' : 'ts') : 'jsx')
  const lines = [MARKER, stampLine({ version: ownVersion(), fingerprint }), text]
  return { text: lines.join('\n').replaceAll('\n', project.style.eol), needs, fingerprint }
}

/** Writes each helper that is imported and missing, with those that it needs. One that exists is left to `update.ts`. */
export function addHelpers(project: Project): FileChange[] {
  const wanted = new Set(missingHelpers(project))
  const changes: FileChange[] = []
  for (const helper of wanted) {
    const path = helperPath(project, helper)
    if (project.has(path)) continue
    const { text, needs } = renderHelper(project, helper)
    changes.push({ path, text })
    for (const needed of [...needs, COMPANIONS[helper]]) if (needed) wanted.add(needed)
  }
  return changes
}
