// What a module exports under a name, in ES modules and in CommonJS.
import type * as t from '@babel/types'
import { originOf, type Origin } from '../source/imported.js'
import { findExport } from '../source/module-exports.js'
import type { SourceFile } from '../source/source-file.js'
import { isMember, keyName, propertyValue } from '../source/tree.js'
import type { Located, Modules } from './modules.js'

/** An export of a file of the app, or with no `path` of a package. `name` is 'default', or '*' for the whole module. */
export interface ModuleExport extends Origin {
  path?: string
}

export const exportAt = (modules: Modules, importer: SourceFile, origin: Origin): ModuleExport => ({
  ...origin,
  path: modules.resolve(importer.path, origin.source),
})

export const isModuleExports = (file: SourceFile, node: t.Node): boolean =>
  isMember(node) && file.isGlobal(node.object, 'module') && keyName(node) === 'exports'

/** The last `module.exports = value`, `exports.name = value` or `module.exports = { name }`. */
function commonJsExport(file: SourceFile, name: string): t.Node | undefined {
  const assignments = file.nodes('AssignmentExpression')
  const isNamed = (target: t.Node): boolean =>
    isMember(target) &&
    keyName(target) === name &&
    (file.isGlobal(target.object, 'exports') || isModuleExports(file, target.object))
  const named = assignments.findLast(({ left }) => isNamed(left))
  const whole = assignments.findLast(({ left }) => isModuleExports(file, left))?.right
  if (named || !whole || name === 'default') return named?.right ?? whole
  const object = file.resolve(whole)
  return object.type === 'ObjectExpression' ? propertyValue(object, name) : undefined
}

/** The expression or declaration that the file itself exports under a name. It may be an imported name. */
function ownExport(file: SourceFile, name: string): t.Node | undefined {
  const found = findExport(file, name)
  return found ? (found.source === undefined ? found.value : undefined) : commonJsExport(file, name)
}

function hasExport(modules: Modules, path: string | undefined, name: string, seen: Set<string>): boolean {
  const file = path === undefined || seen.has(path) ? undefined : modules.source(path)
  if (!file) return false
  seen.add(file.path)
  return (
    !!findExport(file, name) ||
    !!commonJsExport(file, name) ||
    file
      .nodes('ExportAllDeclaration')
      .some(({ source }) => hasExport(modules, modules.resolve(file.path, source.value), name, seen))
  )
}

/** Where the file gets an export that it only passes on: by `export … from`, `export *`, or an import that it exports. */
export function forwardedExport(modules: Modules, file: SourceFile, name: string): ModuleExport | undefined {
  const found = findExport(file, name)
  if (found?.source !== undefined)
    return exportAt(modules, file, {
      source: found.source,
      name: found.value.type === 'Identifier' ? found.value.name : '*',
    })
  const own = ownExport(file, name)
  if (own) {
    const origin = file.bindingOf(own) && originOf(file, own)
    return origin && exportAt(modules, file, origin)
  }
  if (name === 'default' || name === '*') return undefined
  const stars = file
    .nodes('ExportAllDeclaration')
    .map(({ source }) => exportAt(modules, file, { source: source.value, name }))
  const ofPackages = stars.filter(({ path }) => path === undefined)
  // A name that no file of the app has can only come from a package, but with several it is not known from which.
  return (
    stars.find(({ path }) => hasExport(modules, path, name, new Set([file.path]))) ??
    (ofPackages.length === 1 ? ofPackages[0] : undefined)
  )
}

/** Follows an export through barrels to the module that defines it. `mayPass` can end the trail at a barrel. */
export function pastBarrels(
  modules: Modules,
  start: ModuleExport,
  mayPass: (barrel: SourceFile, name: string, next: ModuleExport) => boolean = () => true,
): ModuleExport {
  const seen = new Set<string>()
  let current = start
  while (current.path !== undefined && !seen.has(`${current.path}#${current.name}`)) {
    seen.add(`${current.path}#${current.name}`)
    const file = modules.source(current.path)
    const next = file && forwardedExport(modules, file, current.name)
    if (!next || !mayPass(file, current.name, next)) break
    current = next
  }
  return current
}

/**
 * What a file exports under a name, in the file that has it. Where that is an imported name, as in
 * `import Page from './page'; Page.auth = true; export default Page`, it is that name. Undefined if it is unknown.
 */
export function exportedValue(modules: Modules, path: string | undefined, name: string): Located | undefined {
  const home = pastBarrels(modules, { source: '', path, name }, (barrel, exported) => !ownExport(barrel, exported))
  const file = home.path === undefined ? undefined : modules.source(home.path)
  const node = file && ownExport(file, home.name)
  return node && { file, node }
}
