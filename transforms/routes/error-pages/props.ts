import type * as t from '@babel/types'
import { definitionOf } from '../../../lib/analysis/definitions.js'
import { exportedValue } from '../../../lib/analysis/exports.js'
import type { Read } from '../../../lib/analysis/read.js'
import { readsOfParameter } from '../../../lib/analysis/reads.js'
import type { Project } from '../../../lib/project/model.js'
import { componentBehind, isClass } from '../../../lib/source/module-exports.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { isCall, keyName } from '../../../lib/source/tree.js'
import { valuesOf } from '../../shared/next/app-values.js'
import { nodesWithKey } from '../../../lib/analysis/written.js'

/** `super(props)` and `this.retry.bind(this)` read no prop. */
const isClassSetup = ({ node, site }: Read): boolean =>
  node.type === 'ThisExpression' || (isCall(site?.node) && site.node.callee.type === 'Super')

/** The props that an error page reads, with '...' where it passes them on whole. Undefined if they cannot be told. */
export function propsOf(project: Project, page: SourceFile): string[] | undefined {
  const exported = exportedValue(project, page.path, 'default')
  const { file, node } = exported ? definitionOf(project, exported) : { file: page, node: page.program }
  const component = componentBehind(file, node)
  // The copy can drop only a `getInitialProps` that is in its own text.
  if (!component || (file !== page && nodesWithKey(file, /^getInitialProps$/).length > 0)) return undefined
  const members: t.Node[] = isClass(component) ? component.body.body : []
  return [component, ...members.filter((member) => keyName(member) === 'constructor')]
    .flatMap((receiver) =>
      readsOfParameter(valuesOf(project), { file, node: receiver }, 0, {
        stopsAt: ({ taken }) => taken.length > 0,
        enters: () => false,
      }),
    )
    .filter((read) => !isClassSetup(read))
    .map(({ taken }) => taken[0] ?? '...')
}
