import type * as t from '@babel/types'
import { isClass } from '../../../lib/source/module-exports.js'
import { contains, declaratorOf, isWritten, keyName, memberOn } from '../../../lib/source/tree.js'
import type { OwnComponent } from './component-code.js'

export interface PropReads {
  /** The expressions that are the prop: `title`, `props.title`. */
  values: t.Node[]
  /** Those that are an object which holds it, and are not taken apart: the `rest` of `{...rest}`. */
  holders: t.Node[]
  /** Whether the component puts something else in its variable. */
  isReplaced: boolean
}

/** Where a component reads one of its props, or with no `name` any of them. */
export function propReads({ file, node }: OwnComponent, name?: string): PropReads {
  const reads: PropReads = { values: [], holders: [], isReplaced: false }
  const isWanted = (key: string | undefined): boolean => name === undefined || key === undefined || key === name

  function takeValue(target: t.Node): void {
    const binding = file.bindingOf(target.type === 'AssignmentPattern' ? target.left : target)
    const names = binding ? [binding] : file.bindings.filter(({ identifier }) => contains(target, identifier))
    const references = names.flatMap((item) => item.references)
    reads.isReplaced ||= references.some(isWritten)
    reads.values.push(...references)
  }

  function takeProps(target: t.Node | undefined): void {
    if (target?.type === 'AssignmentPattern') return takeProps(target.left)
    if (target?.type !== 'ObjectPattern') return file.bindingOf(target)?.references.forEach(readProps)
    const isTaken = name !== undefined && target.properties.some((item) => keyName(item) === name)
    for (const item of target.properties) {
      if (item.type !== 'RestElement' && isWanted(keyName(item))) takeValue(item.value)
      else if (item.type === 'RestElement' && !isTaken) takeProps(item.argument)
    }
  }

  function readProps(props: t.Node): void {
    const member = memberOn(props)
    const declarator = declaratorOf(props)
    if (declarator) takeProps(declarator.id)
    else if (!member) reads.holders.push(props)
    else if (isWanted(keyName(member))) reads.values.push(member)
  }

  if (!isClass(node)) takeProps(node.params.find((param) => !isThisParameter(param)))
  else {
    const members = file.nodesIn(node, 'ThisExpression').flatMap((self) => memberOn(self) ?? [])
    members.filter((member) => keyName(member) === 'props').forEach(readProps)
  }
  return reads
}

const isThisParameter = (param: t.Node): boolean => param.type === 'Identifier' && param.name === 'this'
