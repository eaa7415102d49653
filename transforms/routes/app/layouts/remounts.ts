import type { Finding } from '../../../../lib/findings/catalogue.js'
import type { Route } from '../../../../lib/project/model.js'
import type { LayeredPage } from './folders.js'
import type { Layer } from './layers.js'
import type { Names } from './names.js'

/**
 * React kept a layout from page to page wherever it met the same components in the same order.
 * That no longer holds where their props differ, or where the page renders them.
 */
export function noteRemounts(
  names: Names,
  layeredPages: LayeredPage[],
  inPages: ReadonlyMap<Route, Layer[]>,
): Finding[] {
  const byPosition = new Map<string, { head: string; routes: Route[]; mounts: Set<string> }>()
  for (const { route, layers: outer } of layeredPages.filter(({ isMoving }) => isMoving)) {
    const layers = [...outer, ...(inPages.get(route) ?? [])]
    layers.forEach(({ head }, position) => {
      const above = layers.slice(0, position + 1)
      const place = above.map((layer) => layer.head).join()
      const entry = byPosition.get(place) ?? { head, routes: [], mounts: new Set() }
      byPosition.set(place, entry)
      entry.routes.push(route)
      if (position < outer.length) return void entry.mounts.add(above.map(({ key }) => key).join())
      entry.mounts.add(route.id)
      // A page is mounted again when its params change.
      if (route.params.length > 0) entry.mounts.add('')
    })
  }
  return [...byPosition.values()].flatMap(({ head, routes, mounts }): Finding[] => {
    const { local, importable } = names.get(head) ?? {}
    const isFragment = importable?.source === 'react' && importable.name === 'Fragment'
    // A fragment has no head, and holds what `_app` renders beside the page.
    const subject = head === '' ? 'The markup beside the page' : local && !isFragment && `\`${local}\``
    if (mounts.size < 2 || !subject) return []
    const message = `${subject} differs from page to page, or is rendered by the page itself.`
    return [{ code: 'layout-state', file: routes[0]!.file, line: 1, message, routes: routes.map(({ id }) => id) }]
  })
}
