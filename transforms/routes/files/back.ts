import { Rewrite } from '../../shared/helpers/rewrite.js'
import { wiringOf } from '../../support/wiring/needs.js'
import { mountRefreshOnBack, rootLayoutOf } from '../../support/wiring/refresh-on-back.js'
import { mountTracker } from '../../support/wiring/tracker.js'
import type { Pass } from '../pass.js'

/** Back loaded a per-request page's data again, where the App Router shows it as it was. The tracker does this too. */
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
