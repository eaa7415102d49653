import type { Storage } from './disk.js'
import type { Project } from './model.js'
import { isMarkdownPath, isScriptPath, NEXT_CONFIG_FILES } from './paths.js'
import { ProjectFile } from './project-file.js'
import { Requests, type ResolverOptions } from './requests.js'
import { Resolver } from './resolver.js'

const ROUTE_FILE = /^(?:src\/)?(?:pages\/|app\/(?:.*\/)?(?:page|route|layout|template)\.|(?:middleware|proxy)\.[^/]+$)/

export const mayRun = (path: string): boolean => (isScriptPath(path) && !path.endsWith('.d.ts')) || isMarkdownPath(path)

/** Whether Next.js loads a file for its name alone, whatever git makes of it. */
export const isLoadedByName = (path: string): boolean =>
  mayRun(path) && (ROUTE_FILE.test(path) || NEXT_CONFIG_FILES.includes(path))

/**
 * Finds the ignored files and those of submodules through which the app imports its own code again: a generated page
 * imports a generated component, which imports the app's `Nav`. Without them, `Nav` would seem not to run on that page.
 * The others stay outside, like packages.
 */
export function findLinkingFiles(project: Project, storage: Storage, options: ResolverOptions): ProjectFile[] {
  const exists = (path: string): boolean => project.has(path) || storage.exclusionOf(path) !== undefined
  const resolver = new Resolver(new Requests(options), { has: exists, pathsStartingWith: () => [] })
  const found = new Map<string, { file: ProjectFile; targets: string[] }>()
  const targetsOf = (path: string, imports: readonly { specifier: string; isTypeOnly: boolean }[]): string[] =>
    imports
      .flatMap(({ specifier, isTypeOnly }) => (isTypeOnly ? [] : (resolver.resolve(path, specifier)?.target ?? [])))
      .filter(mayRun)

  const unresolvedIn = (path: string): string[] =>
    targetsOf(
      path,
      project.importsOf(path).filter(({ target }) => target === undefined),
    )
  const queue = new Set([...project.sourceFiles, ...storage.excludedEntries].flatMap(unresolvedIn))
  for (const path of queue) {
    if (project.has(path)) continue
    const file = ProjectFile.stored(path, storage)
    const targets = targetsOf(path, file.record?.imports ?? [])
    found.set(path, { file, targets })
    for (const target of targets) queue.add(target)
  }

  const linking = new Set([...queue].filter((path) => project.has(path)))
  for (const target of linking) {
    for (const [path, { targets }] of found) if (targets.includes(target)) linking.add(path)
  }
  return [...linking].flatMap((path) => found.get(path)?.file ?? [])
}
