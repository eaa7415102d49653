import type * as t from '@babel/types'
import { isCall, isFunction, parentOf, unwrap } from '../../../../lib/source/tree.js'
import { Withholding } from '../../../shared/boundaries/withholding.js'
import { parseCode, type Layer } from './layers.js'
import { PAGE, type Names } from './names.js'

/** Whether a layer may put a Suspense boundary around what it wraps, or show something else in its place. One that only waits does not count. */
export function mayWithhold(names: Names, { code }: Layer): boolean {
  const { project } = names
  const withholding = new Withholding(project, ['suspends', 'withholds', 'unknown'], ({ doubt }) => doubt === 'delays')
  const { file, node: layer } = parseCode(code, project.isTypeScript)
  const page = file.nodes('JSXElement').find((element) => file.textOf(element) === PAGE)

  /** `part` is the child or the argument that holds the page. */
  function withholds(node: t.Node, part: t.Node): boolean {
    if (node.type === 'JSXFragment' || node.type === 'JSXExpressionContainer' || unwrap(node) === unwrap(part))
      return false
    if (node.type === 'JSXElement') {
      const { name } = node.openingElement
      return (
        part === node.openingElement ||
        !!withholding.byTag(names.get(file.textOf(name))?.definition ?? { file, node: name })
      )
    }
    const callee = isCall(node) ? names.get(file.textOf(node.callee))?.definition : undefined
    if (!isCall(node) || !callee || !isFunction(callee.node)) return true
    const param = callee.file.bindingOf(callee.node.params[(node.arguments as t.Node[]).indexOf(part)])
    return !param || !!withholding.within(callee, (inner) => callee.file.bindingOf(inner) === param)
  }

  for (let part: t.Node | undefined = page; part && part !== layer; part = parentOf(part))
    if (withholds(parentOf(part)!, part)) return true
  return false
}
