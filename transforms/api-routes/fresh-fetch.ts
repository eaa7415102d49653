import type { FileChange, Project } from '../../lib/project/model.js'
import { exportsOf } from '../../lib/source/module-exports.js'
import { findCacheOption } from '../shared/fetches/cache-options.js'
import { codeRunBy } from '../shared/fetches/code.js'
import { bindFetchLate } from '../shared/fetches/late-binding.js'
import { Rewrite } from '../shared/helpers/rewrite.js'
import { METHODS } from './specialise.js'

/** The exported methods of a route file that may give `fetch` an option which now makes it cache. */
function cachingMethods(project: Project, path: string): string[] {
  return METHODS.filter((method) => findCacheOption(project, codeRunBy(project, path, method)))
}

function wrapMethods(project: Project, path: string, methods: string[]): FileChange {
  const file = project.source(path)!
  const rewrite = new Rewrite(project, file)
  const helper = rewrite.helper('app-router/fresh-fetch', 'withFreshFetch')
  const exported = exportsOf(file).filter(({ name }) => methods.includes(name))
  for (const fn of new Set(exported.map(({ value }) => file.resolve(value)))) {
    if (fn.type !== 'FunctionDeclaration') continue
    const signature = file.textOf({ start: fn.id!.end, end: fn.body.start }).trim()
    const opening = `const ${fn.id!.name} = ${helper}(${fn.async ? 'async ' : ''}${signature} => `
    rewrite.edits.replace({ start: fn.start, end: fn.body.start }, opening)
    rewrite.edits.insert(fn.end!, `)${file.style.semicolon}`)
  }
  return { path, text: rewrite.finish() }
}

/** `cache` and `next` meant nothing to `fetch` in an API route. A route handler memoises nothing, but obeys those two. */
export function keepFetchesFresh(project: Project, routeFiles: string[]): FileChange[] {
  const caching = routeFiles
    .map((path) => ({ path, methods: cachingMethods(project, path) }))
    .filter(({ methods }) => methods.length > 0)
  const bound = bindFetchLate(
    project,
    caching.flatMap(({ path, methods }) => methods.flatMap((method) => codeRunBy(project, path, method))),
  )
  const next = bound.length > 0 ? project.with(bound) : project
  return [...bound, ...caching.map(({ path, methods }) => wrapMethods(next, path, methods))]
}
