// Where a component's own code reads its props, under whatever names.
import type * as t from '@babel/types'
import type { Read, Step } from '../../../../lib/analysis/read.js'
import { readsOfParameter } from '../../../../lib/analysis/reads.js'
import { isFrom, valueAt, type Value } from '../../../../lib/analysis/value.js'
import { isClass } from '../../../../lib/source/module-exports.js'
import { SourceFile } from '../../../../lib/source/source-file.js'
import { closest, declaratorOf, isFunction, isWritten, memberOn, unwrap } from '../../../../lib/source/tree.js'
import { isOfHelper } from '../../../shared/next/app-values.js'
import { FILE_VALUES } from '../../../../lib/analysis/file-values.js'

interface PropsTrail {
  /** Each expression, and each property of a pattern, that always is the props or a part of them. */
  steps: Step[]
  /** Where they are put to use, and not only named or taken apart. */
  reads: Read[]
}

const trails = new WeakMap<t.Node, PropsTrail>()

export function followProps(file: SourceFile, component: t.Node): PropsTrail {
  const known = trails.get(component)
  if (known) return known
  const steps: Step[] = []
  function stopsAt(step: Step): boolean {
    const { node, within } = step
    if (file.bindingOf(node)?.references.some(isWritten)) return true
    if (within.length === 0) steps.push(step)
    return node.type !== 'ObjectProperty' && !declaratorOf(node) && !memberOn(node)
  }
  const reads = readsOfParameter(FILE_VALUES, valueAt(file, component), 0, { stopsAt })
  // The `this` of `this.save.bind(this)` holds the props, and is no read of them.
  const trail = { steps, reads: reads.filter(({ within }) => within[0] !== 'props') }
  trails.set(component, trail)
  return trail
}

/** Whether the expression is the `children` of a component around it: `children`, `props.children`, or another name for that. */
export function isChildrenProp(file: SourceFile, expression: t.Node): boolean {
  const isHere = ({ node, taken }: Step): boolean => node === unwrap(expression) && taken.join() === 'children'
  return !!closest(
    expression,
    (outer) => (isFunction(outer) || isClass(outer)) && followProps(file, outer).steps.some(isHere),
  )
}

/** The `withRouter` of Next.js, or the helper that stands for it. */
export const isWithRouter = (value: Value): boolean =>
  isFrom(value, 'next/router', 'withRouter') || isOfHelper(value, 'navigation/compat-router', 'withRouter')
