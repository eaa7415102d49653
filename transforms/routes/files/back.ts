import { readsOfParameter } from '../../../lib/analysis/reads.js'
import { isWrittenOut } from '../../../lib/analysis/value.js'
import { nodesWithKey } from '../../../lib/analysis/written.js'
import type { Project, Route } from '../../../lib/project/model.js'
import { contains, findAll, isFunction } from '../../../lib/source/tree.js'
import { valuesOf } from '../../shared/next/app-values.js'
import { pagesLoadAppProps } from '../../shared/next/shell-file.js'
import { mountRefreshOnBack } from '../../support/wiring/refresh-on-back.js'
import type { Pass } from '../pass.js'

/** `({ params }) => ({ props: { id: params.id } })` gives the same each time. */
function onlyEchoesUrl(project: Project, { file, data }: Route): boolean {
  const values = valuesOf(project)
  const functions = data === 'getServerSideProps' ? values.ofExport(file, data) : []
  return (
    functions.length > 0 &&
    functions.every(
      (fn) =>
        isWrittenOut(fn) &&
        isFunction(fn.node) &&
        findAll(fn.node.body, 'CallExpression').length === 0 &&
        fn.file
          .referencesIn(fn.node.body)
          .every((name) => contains(fn.node, fn.file.bindingOf(name)?.identifier ?? fn.file.program)) &&
        readsOfParameter(values, fn, 0, { stopsAt: ({ taken }) => taken.length > 0 }).every(({ taken }) =>
          /^(params|query|resolvedUrl)$/.test(taken[0] ?? ''),
        ),
    )
  )
}

/** Under `pages/`, the Back button ran a page's data function again. The App Router shows the page from its cache. */
export const watchNavigations: Pass = ({ project, original, moves, root }) => {
  const app = original.source(original.appFile ?? '')
  // Middleware and `_app`'s `getInitialProps` ran for such a page too.
  const runsMore = !!original.middlewareFile || (!!app && nodesWithKey(app, /^getInitialProps$/).length > 0)
  const hasFreshData = moves.some(
    ({ route, isPerRequest, page }) =>
      isPerRequest && route.data && /\/page\.[\w.]+$/.test(page) && (runsMore || !onlyEchoesUrl(original, route)),
  )
  return { changes: hasFreshData || pagesLoadAppProps(project, root) ? mountRefreshOnBack(project, root) : [] }
}
