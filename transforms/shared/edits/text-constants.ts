import type * as t from '@babel/types'
import { stringValue } from '../../../lib/source/tree.js'

/** `const type = 'text/xml'`. Other statements can be moved down past it. */
export const declaresText = (statement: t.Node): boolean =>
  statement.type === 'VariableDeclaration' &&
  statement.declarations.every(({ init }) => stringValue(init) !== undefined)
