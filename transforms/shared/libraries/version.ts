import type semver from 'semver'
import type { Project } from '../../../lib/project/model.js'

/** Of the installed package, or else the locked one, or else the lowest that package.json allows. Undefined for `latest`. */
export const versionOf = (project: Project, name: string): semver.SemVer | undefined => project.packages.versionOf(name)

export const majorOf = (project: Project, name: string): number | undefined => versionOf(project, name)?.major

export const isOnReact19 = (project: Project): boolean => (majorOf(project, 'react') ?? 19) >= 19
