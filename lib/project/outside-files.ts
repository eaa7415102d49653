// Lets an analysis follow an import into a workspace package or an installed one. These files are no part of the
// `Project`, so no step can change them.
import { dirname, join, relative, sep } from 'node:path'
import type { ResolverFactory } from 'oxc-resolver'
import type { Modules } from '../analysis/modules.js'
import { sourceOf } from '../source/cache.js'
import { SourceError } from '../source/parse.js'
import type { SourceFile } from '../source/source-file.js'
import { readIfThere } from './disk.js'
import { outsideResolver, packageNameOf } from './installed.js'
import type { Project } from './model.js'
import { isScriptPath } from './paths.js'

/** What these export is known by name, which says more than their code would. */
const FRAMEWORK = ['next', 'react', 'react-dom']

/** A larger file is a whole library in one bundle, and takes longer to parse than the app. */
const MAX_CHARACTERS = 300_000

const resolvers = new Map<string, ResolverFactory>()

function parsed(root: string, path: string): SourceFile | undefined {
  const text = isScriptPath(path) ? readIfThere(join(root, path)) : undefined
  try {
    return text === undefined || text.length > MAX_CHARACTERS ? undefined : sourceOf(path, text)
  } catch (error) {
    if (error instanceof SourceError) return undefined
    throw error
  }
}

/** The app's files with those of its workspace, and of the installed packages that `entersPackage` picks. */
export function withOutsideFiles(project: Project, entersPackage: (name: string) => boolean = () => false): Modules {
  const { root } = project
  if (!resolvers.has(root)) resolvers.set(root, outsideResolver(root))

  function resolveOutside(importer: string, specifier: string): string | undefined {
    const name = packageNameOf(specifier)
    const found = FRAMEWORK.includes(name)
      ? undefined
      : resolvers.get(root)!.sync(dirname(join(root, importer)), specifier).path
    const path = found && relative(root, found).replaceAll(sep, '/')
    const isWanted = !path?.split('/').includes('node_modules') || specifier.startsWith('.') || entersPackage(name)
    return path && isWanted && parsed(root, path) ? path : undefined
  }

  return {
    source: (path) => (project.has(path) ? project.source(path) : parsed(root, path)),
    resolve: (importer, specifier) =>
      (project.has(importer) ? project.resolve(importer, specifier) : undefined) ?? resolveOutside(importer, specifier),
    importersOf: (path) => (project.has(path) ? project.importersOf(path) : undefined),
  }
}
