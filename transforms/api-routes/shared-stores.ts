// Each router gets its own copy of a module, so routes that share data in memory must stay together.
import type * as t from '@babel/types'
import { isChangedThrough } from '../../lib/analysis/changes.js'
import type { Located, Modules } from '../../lib/analysis/modules.js'
import { usesOfBinding } from '../../lib/analysis/uses.js'
import { valueAt } from '../../lib/analysis/value.js'
import { Values } from '../../lib/analysis/values.js'
import type { Finding } from '../../lib/findings/catalogue.js'
import type { Project, Route } from '../../lib/project/model.js'
import { placeOf } from '../../lib/project/place.js'
import type { Binding } from '../../lib/source/bindings.js'
import type { SourceFile } from '../../lib/source/source-file.js'
import { callOf, enclosingFunction, isWritten, memberOn, unwrap } from '../../lib/source/tree.js'

/** A list, a map or a counter. A cached connection, which starts as null, is none: a second one does no harm. */
function startsAsData(file: SourceFile, { declaration }: Binding): boolean {
  const value = declaration.type === 'VariableDeclarator' && declaration.init ? unwrap(declaration.init) : undefined
  if (value?.type === 'NewExpression') return file.isGlobal(value.callee, 'Map') || file.isGlobal(value.callee, 'Set')
  return /^(ArrayExpression|ObjectExpression|NumericLiteral)$/.test(value?.type ?? '')
}

/** `books.push(book)` changes `books`. `api.delete(id)` does not, if that is a function of the app or of a package. */
function changesData(modules: Modules, { file, node }: Located): boolean {
  if (!isChangedThrough(file, node)) return false
  let chain: t.Node = node
  while (memberOn(chain)) chain = memberOn(chain)!
  return !callOf(chain) || new Values(modules).of(valueAt(file, chain)).some(({ isUnknown }) => isUnknown)
}

/** Whether a function changes the variable, or another module does. What its own module does as it loads, each copy gets. */
function isFilled(modules: Modules, home: SourceFile, binding: Binding): boolean {
  const isLater = ({ file, node }: Located): boolean => file !== home || !!enclosingFunction(node)
  return (
    binding.references.some((node) => isWritten(node) && isLater({ file: home, node })) ||
    usesOfBinding(modules, home, binding).found.some((use) => isLater(use) && changesData(modules, use))
  )
}

export function findSharedStore(project: Project, route: Route, staying: Route[]): Finding | undefined {
  const others = project.reachedFrom(staying.map(({ file }) => file))
  const own = project.reachedFrom([route.file])
  const ofTheseRoutes: Modules = {
    source: (path) => project.source(path),
    resolve: (importer, specifier) => project.resolve(importer, specifier),
    importersOf: (path) => [...new Set([...own, ...others])].filter((other) => project.imports(other, path)),
  }
  for (const path of own) {
    const file = others.has(path) && project.isSourceFile(path) ? project.source(path) : undefined
    const store = file?.bindings.find(
      (binding) =>
        binding.scope === file.program && startsAsData(file, binding) && isFilled(ofTheseRoutes, file, binding),
    )
    if (!store) continue
    const message = `\`${store.name}\` is shared in memory with an API route that stays.`
    return { code: 'api-imports', ...placeOf(file!, store.identifier), message }
  }
  return undefined
}
