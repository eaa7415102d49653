// The monorepo around the app, as its manifests describe it. Nothing here needs an install.
import { readdirSync } from 'node:fs'
import { join, posix } from 'node:path'
import picomatch from 'picomatch'
import { onDemand } from '../source/on-demand.js'
import { foldersUpFrom, isRecord, readManifest, type ReadSettings } from './manifest.js'

const yamlPackage = onDemand<typeof import('yaml')>('yaml')

export interface Workspace {
  /** The way up from the app to its top: '' or '../../'. */
  top: string
  /** The globs of its packages' folders. */
  patterns: string[]
  /** The range that `catalog:` or `catalog:name` stands for. */
  rangeIn(catalog: string, name: string): string | undefined
}

const MAX_DEPTH = 5

const recordAt = (owner: unknown, key: string): Record<string, unknown> =>
  isRecord(owner) && isRecord(owner[key]) ? owner[key] : {}

/** A broken file gives as much as can be read of it. */
const yamlOf = (text: string | undefined): unknown => text && yamlPackage().parseDocument(text).toJS()

function workspaceAt(top: string, read: ReadSettings): Workspace | undefined {
  const { json } = readManifest(read(`${top}package.json`))
  const pnpm = yamlOf(read(`${top}pnpm-workspace.yaml`))
  const lists = [json.workspaces, ...[json.workspaces, pnpm].map((owner) => isRecord(owner) && owner.packages)]
  const patterns = lists.flatMap((list) => (Array.isArray(list) ? list.map(String) : []))
  if (patterns.length === 0 && !pnpm) return undefined
  return {
    top,
    patterns: patterns.map((pattern) => pattern.replace(/^(!?)\.\//, '$1').replace(/\/$/, '')),
    // pnpm, Bun and Yarn each keep their catalogs in another place.
    rangeIn: (catalog, name) =>
      [pnpm, json.workspaces, json, yamlOf(read(`${top}.yarnrc.yml`))]
        .flatMap((owner) => [
          recordAt(recordAt(owner, 'catalogs'), catalog || 'default')[name],
          /^(default)?$/.test(catalog) ? recordAt(owner, 'catalog')[name] : undefined,
        ])
        .find((range) => range !== undefined)
        ?.toString(),
  }
}

export function findWorkspace(root: string, read: ReadSettings): Workspace | undefined {
  for (const top of foldersUpFrom(root)) {
    const workspace = workspaceAt(top, read)
    if (workspace) return workspace
  }
  return undefined
}

function foldersIn(folder: string, depth: number): string[] {
  if (depth === 0) return []
  try {
    return readdirSync(folder, { withFileTypes: true })
      .filter((entry) => entry.isDirectory() && !/^(\.|node_modules$)/.test(entry.name))
      .flatMap(({ name }) => [name, ...foldersIn(join(folder, name), depth - 1).map((below) => `${name}/${below}`)])
  } catch {
    // A pattern may name a folder that does not exist.
    return []
  }
}

/** By name, the folder of each package of the workspace, relative to the app. */
export function listWorkspacePackages(root: string, workspace: Workspace, read: ReadSettings): Map<string, string> {
  const { top, patterns } = workspace
  const ignore = patterns.filter((pattern) => pattern.startsWith('!')).map((pattern) => pattern.slice(1))
  const folders = patterns.flatMap((pattern) => {
    const { base, glob, negated } = picomatch.scan(pattern)
    if (negated || !pattern) return []
    const depth = glob.includes('**') ? MAX_DEPTH : glob.split('/').filter(Boolean).length
    const below = foldersIn(join(root, top, base), depth).map((folder) => posix.join(base, folder))
    return [base, ...below].filter((folder) => folder && picomatch.isMatch(folder, pattern, { ignore }))
  })
  return new Map(
    folders.flatMap((folder): [string, string][] => {
      const { name } = readManifest(read(`${top}${folder}/package.json`)).json
      return typeof name === 'string' ? [[name, top + folder]] : []
    }),
  )
}
