import type * as t from '@babel/types'
import { appendChild, bodiesOf } from '../../shared/edits/append-child.js'
import { isFromHelper, type Rewrite } from '../../shared/helpers/rewrite.js'
import type { Helper } from '../../shared/helpers/templates.js'
import { feedsPackages } from '../../shared/next/navigation-facts.js'

/** Mounts the watcher that ends each navigation in a root layout. Returns false if it has no `<body>` of its own. */
export function mountTracker(rewrite: Rewrite): boolean {
  const { project, file } = rewrite
  const wanted: [Helper, string][] = [['navigation/tracker', 'NavigationTracker']]
  if (feedsPackages(project)) wanted.push(['navigation/package-events', 'PackageEvents'])
  const isRendered = ([helper, name]: [Helper, string]): boolean =>
    file
      .nodes('JSXElement')
      .some(({ openingElement }: t.JSXElement) => isFromHelper(project, file, openingElement.name, helper, name))
  const missing = wanted.filter((component) => !isRendered(component))
  const bodies = bodiesOf(file)
  for (const body of bodies)
    for (const [helper, name] of missing) appendChild(rewrite, body, `<${rewrite.helper(helper, name)} />`)
  return missing.length === 0 || bodies.length > 0
}
