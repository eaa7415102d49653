// What the app takes from the router object that it passes around.
import type { Located } from '../../../lib/analysis/modules.js'
import type { Read } from '../../../lib/analysis/read.js'
import { Flow } from '../../../lib/analysis/reads.js'
import { isWrittenOut } from '../../../lib/analysis/value.js'
import type { Project } from '../../../lib/project/model.js'
import { dependencyListOf } from '../../../lib/source/hooks.js'
import { callOf, parentOf } from '../../../lib/source/tree.js'
import { valuesOf } from './app-values.js'
import { helperReferences, sourcesUsing } from './helper-uses.js'

const HELPER = 'navigation/compat-router'

/** Stands for any member: the router goes to code that cannot be followed. */
export const ANY_MEMBER = '*'

function memberOf({ file, node, taken, end }: Read): string[] {
  if (taken.length > 0) return [taken[0]!]
  return end === 'tested' || dependencyListOf(file, node) ? [] : [ANY_MEMBER]
}

/** `router: CompatRouter`, and not `CompatRouter['push']`, which needs the member in the type. */
const isPlainAnnotation = ({ node }: Located): boolean => parentOf(parentOf(node)!)?.type === 'TSTypeAnnotation'

/** The members that are read from `useCompatRouter()`, and from the prop that `withRouter` gives. */
export function membersOfWholeRouter(project: Project): Set<string> {
  const values = valuesOf(project)
  const flow = new Flow(values, { stopsAt: ({ taken, within }) => taken.length > 0 && within.length === 0 })
  const isReExported = sourcesUsing(project, HELPER).some((file) =>
    project
      .importsOf(file.path)
      .some(({ kind, specifier }) => kind === 're-export' && specifier.endsWith('compat-router')),
  )
  let isLost = isReExported || !helperReferences(project, HELPER, 'CompatRouter').every(isPlainAnnotation)
  for (const { file, node } of helperReferences(project, HELPER, 'useCompatRouter')) {
    const call = callOf(node)
    if (call) flow.from({ file, node: call, taken: [], within: [] })
    else isLost = true
  }
  for (const { file, node } of helperReferences(project, HELPER, 'withRouter')) {
    const given = callOf(node)?.arguments[0]
    const components = given ? values.of({ file, node: given }) : []
    // A base class may read the prop too.
    const hasOwnBase = (component: Located): boolean =>
      'superClass' in component.node &&
      !!component.node.superClass &&
      values.of(component, component.node.superClass).some(({ library }) => library?.source !== 'react')
    if (!given || !components.every(isWrittenOut) || components.some(hasOwnBase)) isLost = true
    else for (const component of components) flow.enter(component, { taken: [], within: ['0', 'router'] })
  }
  return new Set([...flow.reads.flatMap(memberOf), ...(isLost ? [ANY_MEMBER] : [])])
}
