// `redirect()` and `notFound()` act only when the page is rendered, and set the status only outside any Suspense boundary.
// On a document load, <PageStatus /> in the root layout acts for the page. On a navigation the page acts once it is let through.
import { exportedValue } from '../../../../lib/analysis/exports.js'
import type { Finding } from '../../../../lib/findings/catalogue.js'
import type { FileChange, Place, Project } from '../../../../lib/project/model.js'
import { placeAt } from '../../../../lib/project/place.js'
import { hasDirective } from '../../../../lib/source/directive.js'
import { specialNameOf } from '../../../shared/boundaries/server-code.js'
import { Withholding, type Withholder } from '../../../shared/boundaries/withholding.js'
import { appendChild, bodiesOf } from '../../../shared/edits/append-child.js'
import { helperPath } from '../../../shared/helpers/locate.js'
import { Rewrite } from '../../../shared/helpers/rewrite.js'
import { pagesLoadAppProps } from '../../../shared/next/shell-file.js'
import { mayRedirect, mayRedirectOrMiss } from '../../data/statuses.js'
import { entriesOf, hold, type Move, type Pass } from '../../pass.js'
import { wrapPage } from '../layouts/page-edit.js'
import { withholderFinder, wrappersOf } from './guards.js'
import { ignoresRoute } from './route-gates.js'

const HELPER = 'app-router/page-status'

/** The first wrapper in a layout that may let one route through and not another. */
function routeGateIn(project: Project, path: string): Withholder | undefined {
  const layout = exportedValue(project, path, 'default')
  const withholding = new Withholding(project, ['withholds', 'unknown'], (gate) => ignoresRoute(project, gate))
  return layout && withholding.byTag(layout)
}

function withStatus(project: Project, { page }: Move): FileChange {
  const rewrite = new Rewrite(project, project.source(page)!)
  return { path: page, text: wrapPage(rewrite, rewrite.helper(HELPER, 'withStatus')) }
}

/** Keeps the status of the pages that can redirect or answer 404 below a wrapper, and holds those for which it cannot. */
export const checkStatuses: Pass = (stage) => {
  const { project, before, moves, root } = stage
  const withholderIn = withholderFinder(project, ['suspends', 'withholds', 'unknown'])
  const wrapperOf = (move: Move): Place | undefined => {
    const loading = entriesOf(stage, move).find((path) => specialNameOf(path) === 'loading')
    const withholder = wrappersOf(stage, move).map(withholderIn).find(Boolean)
    return withholder ? placeAt(withholder) : loading ? { file: loading, line: 1 } : undefined
  }
  const below = moves.filter(
    (move) =>
      specialNameOf(move.page) === 'page' &&
      move.route.data &&
      wrapperOf(move) &&
      mayRedirectOrMiss(before, move.route),
  )
  if (below.length === 0) return {}

  const layout = project.source(wrappersOf(stage, below[0]!)[0]!)
  const [body] = layout && !hasDirective(layout) && !pagesLoadAppProps(project, root) ? bodiesOf(layout) : []
  const gates = new Map(
    [...new Set(below.flatMap((move) => wrappersOf(stage, move)))].map((path) => [path, routeGateIn(project, path)]),
  )
  const findings = below.flatMap((move): Finding | [] => {
    const gate = wrappersOf(stage, move)
      .map((path) => gates.get(path))
      .find(Boolean)
    if (gate && mayRedirect(before, move.route)) {
      const message = 'After a navigation this may be shown in place of the page, whose redirect would then not happen.'
      return hold(stage, [move], 'status-below-wrapper', placeAt(gate), message)
    }
    const message = "Below this, the page's redirect or 404 would answer 200, and the root layout cannot answer for it."
    return body ? [] : hold(stage, [move], 'status-below-wrapper', wrapperOf(move)!, message)
  })
  if (findings.length > 0) return { findings }

  const pages = below.map((move) => withStatus(project, move))
  if (project.imports(layout!.path, helperPath(project, HELPER))) return { changes: pages }
  const rewrite = new Rewrite(project, layout!)
  appendChild(rewrite, body!, `<${rewrite.helper(HELPER, 'PageStatus')} />`)
  return { changes: [...pages, { path: layout!.path, text: rewrite.finish() }] }
}
