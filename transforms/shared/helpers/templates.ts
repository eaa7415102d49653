import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

/** A folder of `templates/`, written into the app as `lib/<group>`. */
export type Group = 'navigation' | 'app-router'

/** A template, by its path in `templates/` without the extension: `navigation/query`. */
export type Helper = `${Group}/${string}`

export interface Template {
  name: string
  hasJsx: boolean
  text: string
}

export const GROUPS: readonly Group[] = ['navigation', 'app-router']

// The source and the built package hold this file at different depths.
function findPackage(from = dirname(fileURLToPath(import.meta.url))): string {
  return existsSync(join(from, 'package.json')) ? from : findPackage(dirname(from))
}

let version: string | undefined

/** The version of this package, and so of its templates. */
export const ownVersion = (): string =>
  (version ??= (JSON.parse(readFileSync(join(findPackage(), 'package.json'), 'utf8')) as { version: string }).version)

/** The text of a file in `templates/`. */
export const readTemplate = (path: string): string =>
  readFileSync(join(findPackage(), 'templates', path), 'utf8').replaceAll('\r\n', '\n')

function readTemplates(group: Group): Template[] {
  const folder = join(findPackage(), 'templates', group)
  const read = (file: string): Template => ({
    name: file.replace(/\.tsx?$/, ''),
    hasJsx: file.endsWith('x'),
    text: readTemplate(`${group}/${file}`),
  })
  return existsSync(folder) ? readdirSync(folder).sort().map(read) : []
}

const cache = new Map<Group, Template[]>()

export function templatesOf(group: Group): Template[] {
  if (!cache.has(group)) cache.set(group, readTemplates(group))
  return cache.get(group)!
}

export function splitHelper(helper: Helper): [Group, string] {
  return helper.split('/') as [Group, string]
}

let helpers: readonly Helper[] | undefined

export const allHelpers = (): readonly Helper[] =>
  (helpers ??= GROUPS.flatMap((group) => templatesOf(group).map(({ name }): Helper => `${group}/${name}`)))

/** False for a helper that only an earlier version wrote. */
export function hasTemplate(helper: Helper): boolean {
  const [group, name] = splitHelper(helper)
  return templatesOf(group).some((template) => template.name === name)
}

export function templateOf(helper: Helper): Template {
  const [group, name] = splitHelper(helper)
  return templatesOf(group).find((template) => template.name === name)!
}
