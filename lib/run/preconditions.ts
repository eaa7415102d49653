import semver from 'semver'
import { CATALOGUE, type Finding } from '../findings/catalogue.js'
import type { Project } from '../project/model.js'
import { uncommittedPaths, type Repository } from './git.js'
import { Refusal } from './refusal.js'

const OLDEST_NEXT = '15.3.0'

export function oldNextFinding(project: Project): Finding | undefined {
  const version = semver.coerce(project.nextVersion)
  if (!version || semver.gte(version, OLDEST_NEXT)) return undefined
  const index = (project.text('package.json') ?? '').split('\n').findIndex((line) => /"next"\s*:/.test(line))
  const message = `The app is on Next.js ${project.nextVersion}.`
  return { code: 'old-next', file: 'package.json', line: Math.max(index, 0) + 1, message }
}

function gitObstacle(root: string, repository: Repository | undefined): string | undefined {
  const paths = repository && uncommittedPaths(root, repository)
  if (!paths) return 'The app is not tracked by git, so a write could not be undone. Commit it to a repository first.'
  if (paths.length === 0) return undefined
  const list = paths.slice(0, 3).join(', ') + (paths.length > 3 ? ` and ${paths.length - 3} more` : '')
  return `The app has uncommitted changes (${list}). Commit or stash them first.`
}

/** Throws a `Refusal` that names everything in the way of a write. */
export function assertSafeToWrite(project: Project, repository: Repository | undefined): void {
  const old = oldNextFinding(project)
  const { meaning, fix } = CATALOGUE['old-next']
  const obstacles = [gitObstacle(project.root, repository), old && `${old.message} ${meaning} ${fix}`].filter(Boolean)
  if (obstacles.length === 0) return
  throw new Refusal(
    [...obstacles, 'Nothing was written. Preview with --dry-run, or write anyway with --force.'].join('\n'),
  )
}
