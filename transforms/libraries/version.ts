import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import semver from 'semver'
import type { Project } from '../../lib/project/model.js'

function installedVersion({ root }: Project, name: string): string | undefined {
  try {
    return (JSON.parse(readFileSync(join(root, 'node_modules', name, 'package.json'), 'utf8')) as { version?: string })
      .version
  } catch {
    return undefined
  }
}

/** Of the installed package, or else the lowest that package.json allows. Undefined for `latest` and the like. */
export function versionOf(project: Project, name: string): semver.SemVer | undefined {
  const range = semver.validRange(installedVersion(project, name) ?? project.dependencies.get(name) ?? '*')
  return range === null || range === '*' ? undefined : (semver.minVersion(range) ?? undefined)
}

export const majorOf = (project: Project, name: string): number | undefined => versionOf(project, name)?.major
