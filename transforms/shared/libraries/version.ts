import semver from 'semver'
import { installedManifestText } from '../../../lib/project/installed.js'
import { readManifest } from '../../../lib/project/manifest.js'
import type { Project } from '../../../lib/project/model.js'

/** Of the installed package, or else the lowest that package.json allows. Undefined for `latest` and the like. */
export function versionOf(project: Project, name: string): semver.SemVer | undefined {
  const installed = readManifest(installedManifestText(project.root, name)).version
  const range = semver.validRange(installed ?? project.dependencies.get(name) ?? '*')
  return range === null || range === '*' ? undefined : (semver.minVersion(range) ?? undefined)
}

export const majorOf = (project: Project, name: string): number | undefined => versionOf(project, name)?.major

export function isOnReact19({ dependencies }: Project): boolean {
  const range = semver.validRange(dependencies.get('react') ?? '')
  return !range || (semver.minVersion(range)?.major ?? 0) >= 19
}
