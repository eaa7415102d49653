import type * as t from '@babel/types'
import type { FileChange } from '../../../lib/project/model.js'
import { Edits, type Part } from '../../../lib/source/edits.js'
import { componentBehind } from '../../../lib/source/module-exports.js'
import { camelCase, freeName } from '../../../lib/source/names.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { joined, prependToBody, replaceStatement } from '../../../lib/source/statements.js'
import {
  annotationOf,
  declaratorOf,
  isFunction,
  isMember,
  isWritten,
  keyName,
  memberOn,
  parentOf,
  unwrap,
} from '../../../lib/source/tree.js'
import { isOnReact19 } from '../../shared/libraries/version.js'
import { reachedByMoves, sourcesMatching, type Pass } from '../pass.js'

/** Where a component reads its props: `{ a, b }`, or `props.a`. */
interface PropReads {
  patterns: t.ObjectPattern[]
  members: t.Node[]
}

/** Undefined if the props are also used whole. */
function propReadsOf(file: SourceFile, component: t.Function): PropReads | undefined {
  const [first] = component.params
  const param = first?.type === 'AssignmentPattern' ? first.left : first
  const reads: PropReads = { patterns: param?.type === 'ObjectPattern' ? [param] : [], members: [] }
  for (const use of file.bindingOf(param)?.references ?? []) {
    const [member, target] = [memberOn(use), declaratorOf(use)?.id]
    if (member && keyName(member) !== undefined && !isWritten(member)) reads.members.push(member)
    else if (target?.type === 'ObjectPattern') reads.patterns.push(target)
    else return undefined
  }
  return param?.type === 'RestElement' ? undefined : reads
}

/** In a constant, a callback's parameters would have no type, and `{ size: 'small' }` a wider one. */
function needsType(value: t.Node): boolean {
  const inner = unwrap(value)
  if (isFunction(value)) return value.params.length > 0
  if (inner.type === 'ArrayExpression') return inner.elements.length > 0
  return inner.type === 'ObjectExpression' && inner.properties.length > 0
}

/** Whether every read of the prop can be given its default. */
function canTakeDefault(file: SourceFile, component: t.Function, reads: PropReads, item: t.Node): boolean {
  const key = keyName(item)
  if (item.type !== 'ObjectProperty' || key === undefined || camelCase(key) !== key) return false
  const goesToRest = ({ properties }: t.ObjectPattern): boolean =>
    properties.some(({ type }) => type === 'RestElement') && !properties.some((other) => keyName(other) === key)
  const isRead = reads.members.some((member) => keyName(member) === key)
  if (reads.patterns.some(goesToRest) || (isRead && file.isNameTaken(key, component))) return false
  // TypeScript lets callers leave out a required prop that `defaultProps` has, unless the component is typed as an `FC`.
  const isOptional =
    file.nodes('TSPropertySignature').some((prop) => prop.optional && keyName(prop) === key) ||
    !!annotationOf(declaratorOf(component)?.id)
  return !file.isTypeScript || (isOptional && !needsType(item.value))
}

/** An object or a function as a parameter's default would be new on each render, and a name could be hidden there. */
function canBeInlined(file: SourceFile, component: t.Function, value: t.Node): boolean {
  if (value.type === 'UnaryExpression') return canBeInlined(file, component, value.argument)
  if (value.type === 'Identifier') return !file.isNameTaken(value.name, component)
  return /^(String|Numeric|Boolean|Null)Literal$/.test(value.type)
}

function moveDefaults(edits: Edits, assignment: t.AssignmentExpression): void {
  const { file } = edits
  const [{ left }, defaults, statement] = [assignment, unwrap(assignment.right), parentOf(assignment)!]
  if (!isMember(left) || keyName(left) !== 'defaultProps' || parentOf(statement) !== file.program) return
  const component = componentBehind(file, left.object)
  if (!isFunction(component) || defaults.type !== 'ObjectExpression') return
  const reads = propReadsOf(file, component)
  const items = defaults.properties.filter(
    (item) => item.type !== 'ObjectProperty' || !file.isGlobal(item.value, 'undefined'),
  )
  if (!reads || !items.every((item) => canTakeDefault(file, component, reads, item))) return

  const owner = camelCase(file.textOf(left.object)).replace(/^./, (letter) => letter.toLowerCase())
  const holder = freeName([`${owner}Defaults`], (name) => file.isNameTaken(name))
  const held: Part[][] = []
  const locals: string[] = []
  for (const item of items as t.ObjectProperty[]) {
    const named = (node: t.Node): boolean => keyName(node) === keyName(item)
    const targets = reads.patterns.flatMap(({ properties }) => properties.filter(named)) as t.ObjectProperty[]
    const members = reads.members.filter(named)
    const isInlined = canBeInlined(file, component, item.value)
    const value = isInlined ? file.textOf(item.value) : `${holder}.${keyName(item)}`
    if (!isInlined && targets.length + members.length > 0) held.push([item])
    for (const { value: target } of targets) {
      if (target.type === 'AssignmentPattern') edits.replace(target.right, value)
      else edits.insert(target.end!, ` = ${value}`)
    }
    for (const member of members) edits.replace(member, keyName(item)!)
    if (members.length > 0) locals.push(`${keyName(item)} = ${value}`)
  }
  const { semicolon } = file.style
  if (locals.length > 0) {
    const props = file.textOf((reads.members[0] as t.MemberExpression).object)
    prependToBody(edits, component, [`const { ${locals.join(', ')} } = ${props}${semicolon}`])
  }
  const constant = [`const ${holder} = { `, ...joined(held, ', '), ` }${semicolon}`]
  replaceStatement(edits, statement, held.length > 0 ? [constant] : [])
}

/** The App Router runs React 19, which ignores the `defaultProps` of a function. They become default values. */
export const inlineDefaultProps: Pass = (stage) => {
  const { project } = stage
  const files = isOnReact19(project) ? [] : sourcesMatching(project, reachedByMoves(stage), /defaultProps/)
  const changes = files.flatMap((file): FileChange[] => {
    const isRead = file.nodes('MemberExpression').some((node) => keyName(node) === 'defaultProps' && !isWritten(node))
    const edits = new Edits(file)
    for (const assignment of isRead ? [] : file.nodes('AssignmentExpression')) moveDefaults(edits, assignment)
    return edits.isEmpty ? [] : [{ path: file.path, text: edits.toString() }]
  })
  return { changes }
}
