import { Rewrite } from '../../shared/helpers/rewrite.js'
import { wiringOf } from '../../support/wiring/needs.js'
import { mountRefreshOnBack, rootLayoutOf } from '../../support/wiring/refresh-on-back.js'
import { mountTracker } from '../../support/wiring/tracker.js'
import type { Pass } from '../pass.js'

/**
 * Under `pages/`, the Back button ran a page's data function again. The App Router shows the page from its cache, so
 * the root layout gets `<RefreshOnBack />`, or `<NavigationTracker />`, which does that job too, if the app needs it.
 */
export const watchNavigations: Pass = ({ project, moves, root }) => {
  const file = rootLayoutOf(project, root)
  if (file && wiringOf(project).needsTracker) {
    const rewrite = new Rewrite(project, file)
    mountTracker(rewrite)
    return { changes: [{ path: file.path, text: rewrite.finish() }] }
  }
  const hasFreshData = moves.some(
    ({ route, isPerRequest, page }) => isPerRequest && route.data && /\/page\.[\w.]+$/.test(page),
  )
  return { changes: hasFreshData ? mountRefreshOnBack(project, root) : [] }
}
