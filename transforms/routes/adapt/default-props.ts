import type * as t from '@babel/types'
import type { FileChange } from '../../../lib/project/model.js'
import { Edits } from '../../../lib/source/edits.js'
import { componentBehind } from '../../../lib/source/module-exports.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { removeStatement } from '../../../lib/source/statements.js'
import { isFunction, isMember, isWritten, keyName, parentOf, unwrap } from '../../../lib/source/tree.js'
import { isOnReact19 } from '../../shared/libraries/version.js'
import { reachedByMoves, type Pass } from '../pass.js'

// An object or a function as a parameter's default would be new on each render.
const isSteady = (value: t.Node): boolean => /^((String|Numeric|Boolean|Null)Literal|Identifier)$/.test(value.type)

/** Each default with the parameter that takes it, if all of them can move there. */
function pairDefaults(file: SourceFile, { left, right }: t.AssignmentExpression): [t.Node, t.Node][] | undefined {
  const component = isMember(left) && keyName(left) === 'defaultProps' ? componentBehind(file, left.object) : undefined
  const [pattern, defaults] = [isFunction(component) ? component.params[0] : undefined, unwrap(right)]
  if (pattern?.type !== 'ObjectPattern' || defaults.type !== 'ObjectExpression') return undefined
  if (file.nodes('MemberExpression').some((node) => keyName(node) === 'defaultProps' && !isWritten(node)))
    return undefined
  const pairs = defaults.properties.map((item): [t.Node, t.Node] | undefined => {
    const param = pattern.properties.find((other) => keyName(other) === keyName(item))
    // TypeScript lets callers leave out a prop that has a default in `defaultProps`, but not one in a parameter.
    const isOptional = !file.isTypeScript || file.text.includes(`${keyName(item)}?:`)
    const isMovable = item.type === 'ObjectProperty' && isSteady(item.value) && isOptional
    return isMovable && param?.type === 'ObjectProperty' && param.value.type === 'Identifier'
      ? [param, item.value]
      : undefined
  })
  return pairs.every((pair) => pair !== undefined) ? pairs : undefined
}

/** The App Router runs React 19, which ignores the `defaultProps` of a function. They become default parameters. */
export const inlineDefaultProps: Pass = (stage) => {
  const { project } = stage
  const paths = isOnReact19(project) ? [] : [...reachedByMoves(stage)]
  const changes = paths.flatMap((path): FileChange[] => {
    const file = project.text(path)?.includes('defaultProps') ? project.source(path) : undefined
    if (!file) return []
    const edits = new Edits(file)
    for (const assignment of file.nodes('AssignmentExpression')) {
      const pairs = pairDefaults(file, assignment)
      if (!pairs || parentOf(parentOf(assignment)!) !== file.program) continue
      for (const [param, value] of pairs) edits.insert(param.end!, ` = ${file.textOf(value)}`)
      removeStatement(edits, parentOf(assignment)!)
    }
    return edits.isEmpty ? [] : [{ path, text: edits.toString() }]
  })
  return { changes }
}
