import type * as t from '@babel/types'
import type { Part } from '../../../lib/source/edits.js'
import { accessor, freeName } from '../../../lib/source/names.js'
import { closest, contains, declaratorOf, parentOf } from '../../../lib/source/tree.js'
import type { Declarations, Definition } from './declarations.js'
import { localOf, type Leaf } from './trace.js'
import type { StateHook } from './state-hooks.js'
import { declaratorOfRead, isFree, type RouterOwner, type Need } from './variables.js'

const LOOSE = /^(Conditional|Logical|Assignment|Sequence|ArrowFunction|TSAs|Yield)/

/** The default of a pattern applies to `undefined` alone. `??` also takes null, which none of these values is. */
function defineLeaf({ target, fallback, type }: Leaf, expression: string): Part[] {
  const isLoose = expression.includes(' ?? ')
  const cast = type ? `${isLoose ? `(${expression})` : expression} as ${type}` : expression
  if (!fallback) return [target, ` = ${cast}`]
  const right: Part[] = LOOSE.test(fallback.type) ? ['(', fallback, ')'] : [fallback]
  return [target, ` = ${type ? `(${cast})` : cast} ?? `, ...right]
}

function defineField({ target, fallback }: Leaf, field: string): Part[] {
  const isShorthand = target.type === 'Identifier' && target.name === field
  return [...(isShorthand ? [] : [`${field}: `]), target, ...(fallback ? [' = ', fallback] : [])]
}

/** The declarator beside which new variables go: the one that holds `useRouter()`. */
export const anchorOf = (call: t.Node): t.VariableDeclarator | undefined =>
  closest(call, (node): node is t.VariableDeclarator => node.type === 'VariableDeclarator')

/** With several params, `useParams()` is called once. Returns the variable that holds it. */
function shareParams(host: RouterOwner, needs: Need[], declarations: Declarations): string | undefined {
  const params = needs.filter(({ value }) => value.param !== undefined)
  const inPlace = params.flatMap((need) => need.inPlace)
  const anchor = anchorOf(host.call)
  const count = inPlace.length + params.filter(({ isHoisted }) => isHoisted).length
  if (count < 2 || !anchor || inPlace.some((read) => !read.leaf && contains(read.node, host.call))) return undefined
  const name = freeName(['params', 'routeParams'], (candidate) => !isFree(host, candidate, []))
  host.taken.add(name)
  declarations.add(anchor, { parts: [`${name} = ${params[0]!.value.call()}`], isConst: true, position: -2 })
  return name
}

/** Writes the hooks and variables that `needs` call for, and points each read at them. */
export function defineNeeds(host: RouterOwner, needs: Need[], declarations: Declarations): void {
  const { conversion, call } = host
  const { style } = conversion.file
  const params = shareParams(host, needs, declarations)
  const expressionOf = (value: StateHook): string => {
    if (value.param !== undefined) return (params ?? value.call()) + accessor(value.param, style, true)
    return value.call() + (value.field ? `.${value.field}` : '')
  }

  for (const { value, variable, isHoisted, inPlace, viaVariable, absorbed } of needs) {
    if (isHoisted) {
      const field = value.field === variable ? variable : `${value.field}: ${variable}`
      const definition = value.field
        ? { parts: [field!], from: value.call() }
        : { parts: [`${variable} = ${expressionOf(value)}`] }
      declarations.add(anchorOf(call)!, { ...definition, isConst: true, position: -1 })
    }
    for (const read of absorbed) {
      declarations.remove(declaratorOfRead(read)!, read.leaf ? read.node : declaratorOf(read.node)!)
      const local = localOf(conversion.file, read)!
      if (local.name !== variable) for (const reference of local.references) conversion.replace(reference, variable!)
    }
    for (const read of [...inPlace, ...viaVariable]) {
      const { leaf, node } = read
      const callsHook = inPlace.includes(read)
      if (!leaf) {
        const text = callsHook ? expressionOf(value) : variable!
        const isAlone = parentOf(node)?.type === 'VariableDeclarator'
        conversion.replace(node, text.includes(' ?? ') && !isAlone ? `(${text})` : text)
        continue
      }
      const definition: Omit<Definition, 'position'> =
        callsHook && value.field
          ? { parts: defineField(leaf, value.field), from: value.call() }
          : { parts: defineLeaf(leaf, callsHook ? expressionOf(value) : variable!) }
      declarations.remove(leaf.declarator, node)
      declarations.add(leaf.declarator, { ...definition, position: node.start! })
    }
  }
}
