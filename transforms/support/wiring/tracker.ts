import type * as t from '@babel/types'
import { appendChild, bodiesOf } from '../../shared/edits/append-child.js'
import { isFromHelper, type Rewrite } from '../../shared/helpers/rewrite.js'

/** Mounts the watcher that ends each navigation in a root layout. Returns false if it has no `<body>` of its own. */
export function mountTracker(rewrite: Rewrite): boolean {
  const { project, file } = rewrite
  const elements = file.nodes('JSXElement')
  const isTracker = ({ openingElement }: t.JSXElement): boolean =>
    isFromHelper(project, file, openingElement.name, 'navigation/tracker', 'NavigationTracker')
  if (elements.some(isTracker)) return true
  const bodies = bodiesOf(file)
  for (const body of bodies)
    appendChild(rewrite, body, `<${rewrite.helper('navigation/tracker', 'NavigationTracker')} />`)
  return bodies.length > 0
}
