import type * as t from '@babel/types'
import { placeOf } from '../../lib/project/place.js'
import { findExport } from '../../lib/source/module-exports.js'
import type { SourceFile } from '../../lib/source/source-file.js'
import { contains, isCall, isFunction, moduleStatementOf } from '../../lib/source/tree.js'
import { Obstacle } from '../shared/next/obstacle.js'

export interface Handler {
  fn: t.Function
  name?: string
  /** The top-level statement that defines it. */
  statement: t.Node
  /** `export default handler`, where that is a statement of its own. */
  exportStatement?: t.Node
}

/** The function that the file exports by default, if nothing else has a hand in it. */
export function findHandler(file: SourceFile): Handler {
  const main = findExport(file, 'default')
  if (!main) throw new Obstacle('api-wrapped', placeOf(file, file.program), 'It has no `export default`.')
  const fn = main.source ? main.value : file.resolve(main.value)
  if (!isFunction(fn) || fn.generator) {
    const wrapper = isCall(fn) && file.textOf(fn.callee).split(/[(\s]/)[0]
    const message = wrapper ? `Its handler comes from \`${wrapper}\`.` : 'Its handler is defined elsewhere.'
    throw new Obstacle('api-wrapped', placeOf(file, main.statement), message)
  }
  const statement = moduleStatementOf(fn)
  const declared = file.bindings.filter(
    ({ scope, identifier }) => (scope === file.program || scope === fn) && contains(statement, identifier),
  )
  const own = declared.filter(
    ({ scope, declaration, kind }) => scope !== fn || (kind !== 'param' && declaration === fn),
  )
  const otherUse = own
    .flatMap(({ references }) => references)
    .find((use) => contains(fn, use) || !contains(main.statement, use))
  const isShared =
    statement.type === 'ExportNamedDeclaration' ||
    (statement.type === 'VariableDeclaration' && statement.declarations.length > 1) ||
    (main.statement.type === 'ExportNamedDeclaration' && main.statement.specifiers.length > 1)
  if (otherUse || isShared)
    throw new Obstacle('api-wrapped', placeOf(file, otherUse ?? statement), 'Its handler has other uses too.')
  const implicit = file.referencesIn(fn).find((use) => file.isGlobal(use, 'arguments'))
  if (implicit) throw new Obstacle('api-passes-on', placeOf(file, implicit), 'It reads `arguments`.')
  return {
    fn,
    name: own[0]?.name,
    statement,
    exportStatement: statement === main.statement ? undefined : main.statement,
  }
}
