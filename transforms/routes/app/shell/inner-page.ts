// The part of an inner component of `_app` that renders the page, and so moves out of it.
import type * as t from '@babel/types'
import type { Project } from '../../../../lib/project/model.js'
import { Edits } from '../../../../lib/source/edits.js'
import { originOfBinding } from '../../../../lib/source/imported.js'
import type { SourceFile } from '../../../../lib/source/source-file.js'
import { quoted } from '../../../../lib/source/style.js'
import {
  annotationOf,
  contains,
  declaratorOf,
  isMember,
  keyName,
  parametersOf,
  parentOf,
} from '../../../../lib/source/tree.js'
import { removeAll } from '../../../shared/edits/prune.js'
import type { Rewrite } from '../../../shared/helpers/rewrite.js'
import { attempt, Obstacle } from '../../../shared/next/obstacle.js'
import { typeArgumentOf } from '../../data/component.js'
import { findRegion } from '../model/region.js'
import { AppUses, type StaticUse } from '../model/uses.js'
import { replaceValue } from './absent.js'

export const STATICS = 'statics'

export interface Inner {
  file: SourceFile
  fn: t.Function
  /** Where it takes its props apart. */
  pattern: t.ObjectPattern
  /** Each place that becomes `children`. They all read the same: `<Component {...pageProps} />`, or that in its layout. */
  slots: t.Node[]
  /** The statements that serve only those, such as `const getLayout = …`. */
  statements: t.Node[]
  /** The props that it reads at all, and those that the rest of it reads. */
  keys: string[]
  keptKeys: string[]
  /** What the rest of it reads of `Component`, and now gets as `statics={{ theme: Component.theme }}`. */
  statics: StaticUse[]
}

/** Undefined unless all that the function does with `Component` can be done by the component that renders it. */
export function readInner(project: Project, file: SourceFile, fn: t.Function): Inner | undefined {
  const [pattern] = parametersOf(fn)
  const uses = attempt(() => new AppUses(file, [], fn, [], project))
  if (pattern?.type !== 'ObjectPattern' || uses instanceof Obstacle || uses.pages.length === 0) return undefined
  const valueOf = (key: string): t.Node | undefined =>
    pattern.properties.find((item): item is t.ObjectProperty => keyName(item) === key)?.value
  const [component, props] = ['Component', 'pageProps'].map((key) => file.bindingOf(valueOf(key)))
  const region = findRegion({ file, component: fn, render: fn, uses, pagesOnly: [] })
  const slots = region?.nodes ?? uses.pages
  const moving = [...slots, ...(region?.statements ?? [])]
  const stays = (node: t.Node): boolean => !moving.some((part) => contains(part, node))
  const isOneExpression = !region?.isRestOfBody && slots.every((slot) => file.textOf(slot) === file.textOf(slots[0]!))
  const hasChildren = file.isNameTaken('children', fn)
  const statics = uses.statics.filter(({ node }) => stays(node))
  const isHandedOn = (node: t.Node): boolean => statics.some((use) => use.object === node && isMember(use.node))
  if (!component || !props || !isOneExpression || hasChildren) return undefined
  if (!component.references.filter(stays).every(isHandedOn) || (statics.length > 0 && file.isNameTaken(STATICS, fn)))
    return undefined

  const named = pattern.properties.flatMap((item) => keyName(item) ?? [])
  const others = [...uses.ownProps.map(({ key }) => key), ...uses.routerReads.map(() => 'router')]
  const keys = [...new Set([...named, ...others])].filter((key) => key !== 'children')
  const hasLeft = (key: string): boolean => {
    const references = file.bindingOf(valueOf(key))?.references ?? []
    return key === 'Component' || (references.length > 0 && !references.some(stays))
  }
  const keptKeys = keys.filter((key) => !hasLeft(key))
  return { file, fn, pattern, slots, statements: region?.statements ?? [], keys, keptKeys, statics }
}

export const staticNames = ({ statics }: Inner): string[] => [...new Set(statics.map(({ name }) => name))]

/** The moving code in the names of the outer component. Undefined if it needs what only the inner one has. */
export function hoistedText(
  outer: Rewrite,
  { file, fn, pattern, slots, statements }: Inner,
  codeOf: (key: string) => string | undefined,
): { statements: string[]; child: string } | undefined {
  const { project } = outer
  const moving = [...statements, slots[0]!]
  const edits = new Edits(file)
  for (const reference of moving.flatMap((node) => file.referencesIn(node))) {
    const binding = file.bindingOf(reference)
    if (!binding || moving.some((node) => contains(node, binding.identifier))) continue
    const origin = originOfBinding(file, binding)
    const property = parentOf(binding.identifier)!
    const given = parentOf(property) === pattern && property.type === 'ObjectProperty' && codeOf(keyName(property)!)
    if (given && /^[\w$.]+$/.test(given)) replaceValue(edits, reference, given)
    else if (contains(fn, binding.identifier)) return undefined
    else if (file !== outer.file) {
      if (!origin) return undefined
      const target = project.resolve(file.path, origin.source)
      const source = target ? project.specifierFor(outer.path, target) : origin.source
      edits.replace(reference, outer.imports.add(source, origin.name, { local: binding.name, isPackage: !target }))
    }
  }
  const isDeclaredHere = (node: t.Node): boolean => statements.some((statement) => contains(statement, node))
  const clashes = file.bindings.some(
    ({ name, identifier, scope }) =>
      isDeclaredHere(identifier) &&
      !isDeclaredHere(scope) &&
      outer.file.bindings.some(
        (other) => other.name === name && !(outer.file === file && contains(fn, other.identifier)),
      ),
  )
  if (clashes) return undefined
  const slot = edits.textOf(slots[0]!)
  return {
    statements: statements.map((statement) => edits.textOf(statement)),
    child: slots[0]!.type.startsWith('JSX') ? slot : `{${slot}}`,
  }
}

export const propsTypeOf = (fn: t.Function): t.Node | undefined =>
  annotationOf(parametersOf(fn)[0]) ?? typeArgumentOf(annotationOf(declaratorOf(fn)?.id))

/** The type of the props that it is left with. */
function retype({ file, edits, imports }: Rewrite, inner: Inner): string {
  const { fn, keptKeys } = inner
  const onVariable = annotationOf(declaratorOf(fn)?.id)
  const old = propsTypeOf(fn)
  if (onVariable) edits.remove(parentOf(onVariable)!)
  if (!old && !onVariable) return ''
  const union = (keys: string[]): string => keys.map((key) => quoted(key, file.style)).join(' | ')
  const kept = old && keptKeys.length > 0 ? ` & Pick<${file.textOf(old)}, ${union(keptKeys)}>` : ''
  const statics =
    old && inner.statics.length > 0
      ? `; ${STATICS}: Pick<${file.textOf(old)}[${union(['Component'])}], ${union(staticNames(inner))}>`
      : ''
  return `: { children: ${imports.add('react', 'ReactNode', { isType: true })}${statics} }${kept}`
}

export function takeChildrenInstead(rewrite: Rewrite, inner: Inner): void {
  const { file, edits } = rewrite
  const { pattern, slots, statements, keptKeys } = inner
  const kept = pattern.properties.filter((item) => item.type === 'RestElement' || keptKeys.includes(keyName(item)!))
  const fields = `{ ${['children', ...(inner.statics.length > 0 ? [STATICS] : []), ...kept.map((item) => file.textOf(item))].join(', ')} }${retype(rewrite, inner)}`
  edits.replace(pattern, fields)
  removeAll(edits, statements)
  for (const { object } of inner.statics) edits.replace(object, STATICS)
  for (const slot of slots) {
    const { type } = parentOf(slot)!
    const needsElement = file.isTypeScript && type !== 'JSXExpressionContainer'
    edits.replace(
      slot,
      /^JSX(Element|Fragment)$/.test(type) ? '{children}' : needsElement ? '<>{children}</>' : 'children',
    )
  }
}
