// The part of an inner component of `_app` that renders the page, and so moves out of it.
import type * as t from '@babel/types'
import type { Project } from '../../../../lib/project/model.js'
import { Edits } from '../../../../lib/source/edits.js'
import { originOfBinding } from '../../../../lib/source/imported.js'
import type { SourceFile } from '../../../../lib/source/source-file.js'
import { quoted } from '../../../../lib/source/style.js'
import { annotationOf, contains, declaratorOf, keyName, parametersOf, parentOf } from '../../../../lib/source/tree.js'
import { removeAll } from '../../../shared/edits/prune.js'
import type { Rewrite } from '../../../shared/helpers/rewrite.js'
import { attempt, Obstacle } from '../../../shared/next/obstacle.js'
import { typeArgumentOf } from '../../data/component.js'
import { findRegion } from '../model/region.js'
import { AppUses } from '../model/uses.js'

export interface Inner {
  file: SourceFile
  fn: t.Function
  uses: AppUses
  /** Where it takes its props apart. */
  pattern: t.ObjectPattern
  /** Each place that becomes `children`. They all read the same: `<Component {...pageProps} />`, or that in its layout. */
  slots: t.Node[]
  /** The statements that serve only those, such as `const getLayout = …`. */
  statements: t.Node[]
  /** The props that the rest of it reads. */
  keptKeys: string[]
}

/** The parameter, or the `const { … } = props` that is its only use. */
function patternOf(file: SourceFile, fn: t.Function): t.ObjectPattern | undefined {
  const [param] = parametersOf(fn)
  const [only, other] = file.bindingOf(param)?.references ?? []
  const pattern = only && !other ? declaratorOf(only)?.id : param
  return pattern?.type === 'ObjectPattern' ? pattern : undefined
}

/** Undefined unless all that the function does with `Component` can be done by the component that renders it. */
export function readInner(project: Project, file: SourceFile, fn: t.Function): Inner | undefined {
  const pattern = patternOf(file, fn)
  const uses = attempt(() => new AppUses(file, [], fn, [], project))
  if (!pattern || uses instanceof Obstacle || uses.pages.length === 0) return undefined
  const valueOf = (key: string): t.Node | undefined =>
    pattern.properties.find((item): item is t.ObjectProperty => keyName(item) === key)?.value
  const [component, props] = ['Component', 'pageProps'].map((key) => file.bindingOf(valueOf(key)))
  const region = findRegion({ file, component: fn, render: fn, uses, pagesOnly: [] })
  const slots = region?.nodes ?? uses.pages
  const moving = [...slots, ...(region?.statements ?? [])]
  const stays = (node: t.Node): boolean => !moving.some((part) => contains(part, node))
  const isOneExpression = !region?.isRestOfBody && slots.every((slot) => file.textOf(slot) === file.textOf(slots[0]!))
  const hasChildren = file.bindings.some(({ name, identifier }) => name === 'children' && contains(fn, identifier))
  if (!component || !props || component.references.some(stays) || !isOneExpression || hasChildren) return undefined

  const named = pattern.properties.flatMap((item) => keyName(item) ?? [])
  const isKept = (key: string): boolean =>
    key === 'pageProps' ? props.references.some(stays) : key !== 'Component' && key !== 'children'
  const others = [...uses.ownProps.map(({ key }) => key), ...uses.routerReads.map(() => 'router')]
  const keptKeys = [...new Set([...named, ...others])].filter(isKept)
  return { file, fn, uses, pattern, slots, statements: region?.statements ?? [], keptKeys }
}

/** The moving code in the names of the outer component. Undefined if it needs what only the inner one has. */
export function hoistedText(
  outer: Rewrite,
  { file, fn, uses, pattern, slots, statements }: Inner,
  names: Record<string, string>,
): { statements: string[]; child: string } | undefined {
  const { project } = outer
  const moving = [...statements, slots[0]!]
  const edits = new Edits(file)
  for (const reference of moving.flatMap((node) => file.referencesIn(node))) {
    const binding = file.bindingOf(reference)
    if (!binding || moving.some((node) => contains(node, binding.identifier))) continue
    const origin = originOfBinding(file, binding)
    const role = contains(pattern, binding.identifier) ? uses.roles.get(reference) : undefined
    if (role && role !== 'props') edits.replace(reference, names[role]!)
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

/** The type of the props that it is left with. */
function retype({ file, edits, imports }: Rewrite, { fn, keptKeys }: Inner): string {
  const onVariable = annotationOf(declaratorOf(fn)?.id)
  const old = annotationOf(parametersOf(fn)[0]) ?? typeArgumentOf(onVariable)
  if (onVariable) edits.remove(parentOf(onVariable)!)
  if (!old && !onVariable) return ''
  const keys = keptKeys.map((key) => quoted(key, file.style)).join(' | ')
  const kept = old && keys ? ` & Pick<${file.textOf(old)}, ${keys}>` : ''
  return `: { children: ${imports.add('react', 'ReactNode', { isType: true })} }${kept}`
}

export function takeChildrenInstead(rewrite: Rewrite, inner: Inner): void {
  const { file, edits } = rewrite
  const { fn, pattern, slots, statements, keptKeys } = inner
  const kept = pattern.properties.filter((item) => item.type === 'RestElement' || keptKeys.includes(keyName(item)!))
  const param = parametersOf(fn)[0]!
  const fields = `{ ${['children', ...kept.map((item) => file.textOf(item))].join(', ')} }${retype(rewrite, inner)}`
  edits.replace(param, param.start === fn.start ? `(${fields})` : fields)
  removeAll(edits, [...statements, ...(pattern === param ? [] : [parentOf(parentOf(pattern)!)!])])
  for (const slot of slots) {
    const { type } = parentOf(slot)!
    const needsElement = file.isTypeScript && type !== 'JSXExpressionContainer'
    edits.replace(
      slot,
      /^JSX(Element|Fragment)$/.test(type) ? '{children}' : needsElement ? '<>{children}</>' : 'children',
    )
  }
}
