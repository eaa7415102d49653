import type * as t from '@babel/types'
import type { Project } from '../../../../lib/project/model.js'
import { findExport } from '../../../../lib/source/module-exports.js'
import type { SourceFile } from '../../../../lib/source/source-file.js'
import { prependToBody } from '../../../../lib/source/statements.js'
import { quoted } from '../../../../lib/source/style.js'
import { annotationOf, declaratorOf, isFunction, keyName, memberOn, parentOf } from '../../../../lib/source/tree.js'
import { Rewrite } from '../../../shared/helpers/rewrite.js'
import type { Helper } from '../../../shared/helpers/templates.js'
import { typeArgumentOf } from '../../data/component.js'
import { importedTypeName } from '../model/mentions.js'

export const GIVEN_PROPS: Helper = 'app-router/given-props'

/** Whether nothing but Next.js renders the page's component, so that no caller's props are lost. */
function isOnlyThePage(project: Project, file: SourceFile, fn: t.Function): boolean {
  const binding = file.bindingOf(declaratorOf(fn)?.id ?? ('id' in fn ? fn.id : undefined))
  const isHarmless = (use: t.Node): boolean =>
    parentOf(use)!.type.startsWith('Export') || (!!memberOn(use) && keyName(memberOn(use)!) !== 'defaultProps')
  return project.importersOf(file.path).length === 0 && (binding?.references ?? []).every(isHarmless)
}

/** Moves these keys from the pattern of a page's props to a hook. Undefined if it takes none, or is not that simple. */
export function takeFromContext(
  project: Project,
  path: string,
  given: string[],
): { text: string; keys: string[] } | undefined {
  const file = project.source(path)
  const main = file && findExport(file, 'default')
  const fn = main && !main.source ? file.resolve(main.value) : undefined
  const pattern = isFunction(fn) && fn.params.length === 1 ? fn.params[0] : undefined
  if (!file || !isFunction(fn) || pattern?.type !== 'ObjectPattern' || !isOnlyThePage(project, file, fn))
    return undefined
  const taken = pattern.properties.filter((item) => given.includes(keyName(item) ?? ''))
  const kept = pattern.properties.filter((item) => !taken.includes(item))
  // A default of a prop that stays may read one that goes.
  const isEntangled = kept.some((item) => item.type === 'RestElement' || file.referencesIn(item).length > 0)
  const ownType = annotationOf(pattern)
  const outerType = typeArgumentOf(annotationOf(declaratorOf(fn)?.id))
  const type = ownType ?? outerType
  if (taken.length === 0 || isEntangled || (file.isTypeScript && !type) || file.commentsIn(pattern).length > 0)
    return undefined

  const rewrite = new Rewrite(project, file)
  const keys = taken.map((item) => keyName(item)!)
  const braces = (items: t.Node[]): string => `{ ${items.map((item) => file.textOf(item)).join(', ')} }`
  const without = (whole: t.Node): string =>
    `Omit<${file.textOf(whole)}, ${keys.map((key) => quoted(key, file.style)).join(' | ')}>`
  rewrite.edits.replace(pattern, kept.length > 0 ? braces(kept) + (ownType ? `: ${without(ownType)}` : '') : '')
  if (outerType && kept.length > 0) rewrite.edits.replace(outerType, without(outerType))
  else if (outerType && /^(NextPage|FC)$/.test(importedTypeName(file, parentOf(parentOf(outerType)!)) ?? ''))
    rewrite.edits.remove(parentOf(outerType)!)
  else if (outerType) rewrite.edits.replace(outerType, 'object')
  const hook = rewrite.helper(GIVEN_PROPS, 'useGivenProps')
  prependToBody(rewrite.edits, fn, [
    `const ${braces(taken)} = ${hook}${type ? `<${file.textOf(type)}>` : ''}()${file.style.semicolon}`,
  ])
  return { text: rewrite.finish(), keys }
}
