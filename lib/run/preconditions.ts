import semver from 'semver'
import { CATALOGUE, type Finding } from '../findings/catalogue.js'
import type { Checkout } from '../project/checkout.js'
import { GitError } from '../project/git.js'
import type { Project } from '../project/model.js'
import { findIgnored, uncommittedPaths } from './git.js'
import type { Migration } from './migrate.js'
import { Refusal } from './refusal.js'

const OLDEST_NEXT = '15.3.0'

export function oldNextFinding(project: Project, isPackage = false): Finding | undefined {
  // A package names the versions that it works with, and each app has its own.
  const range = semver.validRange(project.packages.rangeOf('next'))
  if (isPackage && semver.intersects(range ?? '*', `>=${OLDEST_NEXT}`)) return undefined
  const version = semver.coerce(project.nextVersion)
  if (!version || semver.gte(version, OLDEST_NEXT)) return undefined
  const index = (project.text('package.json') ?? '').split('\n').findIndex((line) => /"next"\s*:/.test(line))
  const message = `The app is on Next.js ${project.nextVersion}.`
  return { code: 'old-next', file: 'package.json', line: Math.max(index, 0) + 1, message }
}

export const describeGitFailure = (reason: string): string => `Git cannot read the app's repository:\n${reason}`

function gitObstacle(root: string, checkout: Checkout | undefined): string | undefined {
  if (checkout?.failure !== undefined) return describeGitFailure(checkout.failure)
  let paths: string[] | undefined
  try {
    paths = checkout && uncommittedPaths(root, checkout)
  } catch (error) {
    if (error instanceof GitError) return describeGitFailure(error.message)
    throw error
  }
  if (!paths) return 'The app is not tracked by git, so a write could not be undone. Commit it to a repository first.'
  if (paths.length === 0) return undefined
  const list = paths.slice(0, 3).join(', ') + (paths.length > 3 ? ` and ${paths.length - 3} more` : '')
  return `The app has uncommitted changes (${list}). Commit or stash them first.`
}

/** Throws a `Refusal` that names everything in the way of a write. */
export function assertSafeToWrite(project: Project, checkout: Checkout | undefined, isPackage = false): void {
  const old = oldNextFinding(project, isPackage)
  const { meaning, fix } = CATALOGUE['old-next']
  const obstacles = [gitObstacle(project.root, checkout), old && `${old.message} ${meaning} ${fix}`].filter(Boolean)
  if (obstacles.length === 0) return
  throw new Refusal(
    [...obstacles, 'Nothing was written. Preview with --dry-run, or write anyway with --force.'].join('\n'),
  )
}

/** Git has the last word on what it ignores: a commit would lack such a file, and the app would build only here. */
export function assertNothingIgnored({ before, files }: Migration, checkout: Checkout | undefined): void {
  if (!checkout || checkout.tracked.size === 0 || files.length === 0) return
  const paths = files.flatMap(({ path, from }) => (from === undefined ? [path] : [path, from]))
  const ignored = findIgnored(before.root, paths).map(({ path, rule }) => `Git ignores ${path}, by ${rule}.`)
  if (ignored.length > 0)
    throw new Refusal([...ignored, 'Nothing was written. Change the rule, and run again.'].join('\n'))
}
