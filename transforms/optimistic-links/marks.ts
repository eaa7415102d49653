// The props and children by which a link shows that it is the current one.
import type * as t from '@babel/types'
import { attributeName } from '../../lib/source/attributes.js'
import { isImported } from '../../lib/source/imported.js'
import type { SourceFile } from '../../lib/source/source-file.js'
import { findAll, isCall, keyName, parentOf } from '../../lib/source/tree.js'
import type { Markup } from './markup.js'

const LOOKS =
  /^(class|style|css|sx|tw|variant|fill|stroke|opacity|bg|data-.+)$|class(name)?s?$|color|weight|decoration|^border/i
const STATES = /active|current|selected|highlight/i

/** Whether a prop only says how its element looks, or that it is the current one. */
export const isMarkProp = (name: string): boolean => !/^on[A-Z]/.test(name) && (LOOKS.test(name) || STATES.test(name))

export const isLookProp = (name: string): boolean => isMarkProp(name) && LOOKS.test(name)

export const isAddressProp = (name: string): boolean => ['href', 'as', 'to'].includes(name)

/** Whether a child chooses between things that are written out, and so does not print the value that it tests. */
function isChoice(file: SourceFile, child: t.Node, isTested: (node: t.Node) => boolean): boolean {
  const inner = file.resolve(child)
  if (isCall(inner) && isImported(file, inner.callee, 'react', 'cloneElement'))
    return inner.arguments.length > 0 && isChoice(file, inner.arguments[0]!, isTested)
  if (inner.type === 'ConditionalExpression') return isTested(inner.test)
  return inner.type === 'LogicalExpression' && inner.operator === '&&' && isTested(inner.left)
}

/** Whether a child of a link, or of its item, only marks it: `{isActive && <Dot />}`. */
export function isMarkingChild(
  markup: Markup,
  file: SourceFile,
  child: t.JSXExpressionContainer,
  isTested: (node: t.Node) => boolean,
): boolean {
  const holdsLink = findAll(child, 'JSXAttribute').some((attribute) => attributeName(attribute) === 'href')
  if (holdsLink || !isChoice(file, child.expression, isTested)) return false
  // Beside its link, an item may have a submenu.
  return !markup.isItem(file, parentOf(child) as t.JSXElement) || markup.isDecoration(file, child)
}

/** The props of a spread that writes them out: `{...(isActive && { 'aria-current': 'page' })}`. */
export const propsSpreadBy = (spread: t.JSXSpreadAttribute): string[] =>
  findAll(spread, 'ObjectExpression').flatMap(({ properties }) => properties.map((item) => keyName(item) ?? ''))
