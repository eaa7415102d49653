import type * as t from '@babel/types'
import { declarationOf } from '../../../lib/source/outline.js'
import { isFunction, unwrap } from '../../../lib/source/tree.js'

function isPlainValue(wrapped: t.Node): boolean {
  const node = unwrap(wrapped)
  if (node.type === 'ArrayExpression')
    return node.elements.length > 0 && node.elements.every((item) => item && isPlainValue(item))
  return isFunction(node) || node.type.endsWith('Literal')
}

/** Whether two copies of a top-level statement of a template could be told apart: a variable, a context, a cache. */
export function holdsState(statement: t.Node): boolean {
  const node = declarationOf(statement)
  if (node.type !== 'VariableDeclaration') return node.type === 'ClassDeclaration' || node.type.endsWith('Statement')
  return node.kind !== 'const' || !node.declarations.every(({ init }) => init && isPlainValue(init))
}
