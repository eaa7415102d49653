import type * as t from '@babel/types'
import { placeOf } from '../../../lib/project/place.js'
import { isBlankText, isJsxComment } from '../../../lib/source/jsx.js'
import { isClass } from '../../../lib/source/module-exports.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { replaceStatement, wholeLines } from '../../../lib/source/statements.js'
import { closest, contains, declaratorOf, keyName, memberOn, parentOf, withWrappers } from '../../../lib/source/tree.js'
import type { Rewrite } from '../../shared/helpers/rewrite.js'
import { Obstacle } from '../../shared/next/obstacle.js'
import { constantProp } from './initial-props.js'
import { collectorsBehindProp, styleElementAround } from './styles.js'

/** Puts what `getInitialProps` computed where `render` read it from its props. Collected styles go: a registry has them. */
export function inlineProps(
  { project, file, edits }: Rewrite,
  render: t.Function,
  loader: t.Node | undefined,
): string[] {
  const cannotConvert = (node: t.Node, message: string): Obstacle =>
    new Obstacle('custom-document', placeOf(file, node), message)
  const dropped = new Map<t.Node, string>()
  // `const ids = props.ids` only names the prop, and is pruned once its uses are gone.
  const pastNames = (read: t.Node): t.Node[] =>
    file.bindingOf(declaratorOf(read)?.id)?.references.flatMap(pastNames) ?? [read]
  const dropStyles = (key: string | undefined, names: t.Node[]): boolean => {
    const reads = names.flatMap(pastNames)
    if (reads.length === 0 && names.length > 0) return false
    // `styles` is the prop in which Next.js itself passes them.
    const isRules = key === 'styles' || collectorsBehindProp(project, file, key).length > 0
    const found = reads.flatMap((read) => {
      const element = parentOf(withWrappers(read))!
      const isChild = element.type === 'JSXExpressionContainer' && parentOf(element)!.type !== 'JSXAttribute'
      return isChild && isRules ? { element, rest: '' } : (styleElementAround(file, read) ?? [])
    })
    if (found.length < reads.length) return false
    for (const { element, rest } of found) dropped.set(element, rest)
    return true
  }
  const textOf = (key: string | undefined, node: t.Node): string => {
    const value = loader && key !== undefined ? constantProp(file, loader, key) : undefined
    if (value) return file.textOf(value)
    throw cannotConvert(node, `It reads ${key ? `the prop \`${key}\`` : 'its props'}, which a layout does not get.`)
  }
  const definitionsOf = (pattern: t.ObjectPattern): string[] =>
    pattern.properties.flatMap((item) => {
      const target = file.bindingOf(item.type === 'ObjectProperty' ? item.value : item.argument)
      if (target && dropStyles(keyName(item), target.references)) return []
      return `const ${target?.name} = ${textOf(target && keyName(item), item)}${file.style.semicolon}`
    })

  // `this.renderFonts()` becomes a function of the layout's own, if it needs nothing else from the class.
  const members = new Map<t.Node, string>()
  const nameOfMember = (use: t.Node): string => {
    const name = keyName(use)
    const member = closest(render, isClass)?.body.body.find((item) => keyName(item) === name)
    const code = member && !selvesIn(member).length && !file.isNameTaken(name!) && asVariable(file, member, name!)
    if (!code) throw cannotConvert(use, 'It uses a member of its class.')
    members.set(member, code)
    return name!
  }
  const selvesIn = (root: t.Node): t.Node[] => file.nodes('ThisExpression').filter((node) => contains(root, node))

  const [param] = render.params
  const selves = selvesIn(render)
  const props = [...selves.map((node) => memberOn(node) ?? node), ...(file.bindingOf(param)?.references ?? [])]
  for (const node of props) {
    const [member, pattern] = [memberOn(node), declaratorOf(node)]
    if (node.type !== 'Identifier' && keyName(node) !== 'props') {
      edits.replace(node, nameOfMember(node))
      continue
    }
    if (dropStyles(member && keyName(member), [member ?? node])) continue
    if (pattern?.id.type === 'ObjectPattern') replaceStatement(edits, parentOf(pattern)!, definitionsOf(pattern.id))
    else edits.replace(member ?? node, `(${textOf(member && keyName(member), node)})`)
  }
  const definitions = param?.type === 'ObjectPattern' ? definitionsOf(param) : []
  for (const [element, rest] of dropped) edits.replace(rest ? element : wholeLines(file, withLabel(element)), rest)
  return [...members.values(), ...definitions]
}

function asVariable(file: SourceFile, member: t.Node, name: string): string | undefined {
  if (member.type === 'ClassProperty' && member.value) return `const ${name} = ${file.textOf(member.value)}`
  if (member.type !== 'ClassMethod' || member.kind !== 'method' || member.async) return undefined
  return `function ${name}${file.textOf({ start: member.key.end, end: member.end })}`
}

/** A JSX child together with the comment right before it, which describes it. */
function withLabel(child: t.Node): { start: number; end: number } {
  const parent = parentOf(child)!
  const siblings: t.Node[] = parent.type === 'JSXElement' || parent.type === 'JSXFragment' ? parent.children : []
  const before = siblings.findLast((node) => node.end! <= child.start! && !isBlankText(node))
  return { start: (before && isJsxComment(before) ? before : child).start!, end: child.end! }
}
