import { posix } from 'node:path'
import { packageNameOf } from '../project/installed.js'
import type { ModuleImport, Project } from '../project/model.js'
import { isMinified, isRelative } from '../project/paths.js'
import type { Transition } from './transition.js'

const firstSegment = (specifier: string): string => specifier.split('/', 1)[0]!

/** Where a specifier points, whether or not anything is there. It is the same before and after a correct move. */
const destination = (importer: string, specifier: string): string =>
  isRelative(specifier) ? `./${posix.join(posix.dirname(importer), specifier)}` : specifier

function namesDependency(project: Project, specifier: string): boolean {
  const name = packageNameOf(specifier)
  return ['next', 'react', 'react-dom'].includes(name) || project.dependencies.has(name)
}

/** Whether a specifier that does not resolve was meant for a file of the app rather than for a package. */
function looksLocal(project: Project, specifier: string): boolean {
  if (isRelative(specifier) || /^(@\/|~|#)/.test(specifier)) return true
  if (namesDependency(project, specifier)) return false
  const isAlike = (item: ModuleImport): boolean =>
    item.target !== undefined && firstSegment(item.specifier) === firstSegment(specifier)
  return project.sourceFiles.some((path) => project.importsOf(path).some(isAlike))
}

/** CommonJS, assets and `export * from 'a-package'` can export any name. */
function hasKnownExports(project: Project, path: string, seen = new Set<string>()): boolean {
  if (seen.has(path)) return true
  seen.add(path)
  const file = project.source(path)
  if (file?.program.sourceType !== 'module' || /\bmodule\.exports\b|\bexport\s*=/.test(file.text)) return false
  return file.nodes('ExportAllDeclaration').every(({ source }) => {
    const target = project.resolve(path, source.value)
    return target !== undefined && hasKnownExports(project, target, seen)
  })
}

function missingExports(project: Project, { target, names }: ModuleImport): string[] {
  if (target === undefined) return []
  const missing = names.filter((name) => name !== '*' && !project.exportNames(target).has(name))
  return missing.length > 0 && hasKnownExports(project, target) ? missing : []
}

/** What is wrong with the imports of a changed file, apart from what was wrong in the files that its code came from. */
export function importFault({ before, after }: Transition, path: string, sources: () => string[]): string | undefined {
  const wasSo = (test: (item: ModuleImport, source: string) => boolean): boolean =>
    sources().some((source) => before.importsOf(source).some((item) => test(item, source)))

  for (const item of after.importsOf(path)) {
    const { specifier, target } = item
    if (target === undefined) {
      if (namesDependency(before, specifier) && before.resolve(path, specifier) === undefined) continue
      const wanted = destination(path, specifier)
      if (wasSo((old, source) => old.target === undefined && destination(source, old.specifier) === wanted)) continue
      const didResolve = wasSo((old) => old.specifier === specifier && old.target !== undefined)
      if (didResolve || looksLocal(before, specifier)) return `would import '${specifier}', which does not resolve`
    }
    const missing = missingExports(after, item).find(
      (name) => !wasSo((old) => missingExports(before, old).includes(name)),
    )
    if (missing) return `would import \`${missing}\` from '${specifier}', which does not export it`
  }
  return undefined
}

/** The files that went, or lost an export, while a file that did not change still imports them. */
export function strandedImports(transition: Transition): { path: string; cause: string }[] {
  const { before, after, touched } = transition
  const shrunk = new Set(
    [...touched].filter(
      (path) =>
        before.has(path) &&
        (!after.has(path) || [...before.exportNames(path)].some((name) => !after.exportNames(path).has(name))),
    ),
  )
  if (shrunk.size === 0) return []

  const importers = before.files.filter((path) => !touched.has(path) && !isMinified(path))
  return importers.flatMap((importer) =>
    before.importsOf(importer).flatMap((old) => {
      if (old.target === undefined) return []
      // A computed specifier resolves to nothing. It still means the file while that is there.
      if (old.isPattern && after.has(old.target)) return []
      const target = after.resolve(importer, old.specifier)
      if (target === undefined) return [{ path: old.target, cause: `would be gone, and ${importer} imports it` }]
      const lost = missingExports(after, { ...old, target }).find((name) => !missingExports(before, old).includes(name))
      if (!lost) return []
      // Through a barrel, the file that lost the name is not the one that is imported.
      const path = shrunk.has(old.target) ? old.target : [...shrunk].find((item) => before.exportNames(item).has(lost))
      return [{ path: path ?? old.target, cause: `would no longer export \`${lost}\`, which ${importer} imports` }]
    }),
  )
}
