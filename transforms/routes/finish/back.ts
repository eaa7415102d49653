import { posix } from 'node:path'
import { tagOf } from '../../../lib/source/jsx.js'
import { appendChild } from '../../shared/edits/append-child.js'
import { importersOfHelper } from '../../shared/helpers/locate.js'
import { Rewrite } from '../../shared/helpers/rewrite.js'
import { wiringOf } from '../../wiring/needs.js'
import { mountTracker } from '../../wiring/tracker.js'
import type { Pass } from '../pass.js'

const HELPER = 'app-router/refresh-on-back'

/** Back loaded a per-request page's data again, where the App Router shows it as it was. The tracker does this too. */
export const watchNavigations: Pass = ({ project, moves, root }) => {
  const file = project.source(project.rootLayouts.find((path) => root.startsWith(posix.dirname(path))) ?? '')
  const body = file?.nodes('JSXElement').find((element) => tagOf(file, element) === 'body')
  if (!file || !body) return {}
  const rewrite = new Rewrite(project, file)
  const hasFreshData = moves.some(
    ({ route, isPerRequest, page }) => isPerRequest && route.data && /\/page\.[\w.]+$/.test(page),
  )
  if (wiringOf(project).needsTracker) mountTracker(rewrite)
  else if (hasFreshData && importersOfHelper(project, HELPER).length === 0) {
    appendChild(rewrite, body, `<${rewrite.helper(HELPER, 'RefreshOnBack')} />`)
  }
  return { changes: [{ path: file.path, text: rewrite.finish() }] }
}
