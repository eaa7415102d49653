// For a data function that cannot be inlined: it keeps its code, and a helper builds its context and reads its result.
import { findExport } from '../../../lib/source/module-exports.js'
import { Obstacle } from '../../shared/next/obstacle.js'
import type { ContextFlow } from './context-uses.js'
import { writeHydratingPage } from './hydrate.js'
import { loadPropsForMetadata } from './metadata.js'
import type { PageEdit } from './page-edit.js'
import { writeLoadingPage, type Loading } from './render.js'
import { smallContextLoading } from './small-context.js'

/** Stops exporting a data function, and returns its name in the page. */
export function keepPrivately(page: PageEdit, name: string): string {
  const exported = findExport(page.file, name)
  if (exported) return page.exports.unexport(exported)
  throw new Obstacle('unreadable-data-function', { file: page.path, line: 1 }, `\`${name}\` is not exported by name.`)
}

export function perRequestLoading(page: PageEdit, helper: string, fn: string): Loading {
  return {
    call: (props) => `await ${helper}(${page.perRequest(fn)}, ${page.route}, ${props})`,
    routeProps: ['params', 'searchParams'],
    isWhole: true,
    type: page.file.isTypeScript
      ? page.helper('app-router/request-context', 'RouteProps', { isType: true })
      : undefined,
  }
}

/** The page and its `generateMetadata` share one call only if they name the same function. */
function sharedFunction(page: PageEdit, fn: string): string {
  const fresh = page.fresh(fn)
  const wrapped = page.computesRevalidate
    ? `${page.helper('app-router/revalidate', 'withRevalidate')}(${fresh})`
    : fresh
  if (wrapped === fn || !page.move.metadataReadsProps) return wrapped
  const name = page.freeName('getFreshProps')
  page.append(page.statement(`const ${name} = ${wrapped}`))
  return name
}

function staticLoading(page: PageEdit, name: string): Loading {
  const fn = sharedFunction(page, name)
  const load = page.helper('app-router/static-props', 'loadStaticProps')
  const hasParams = page.hasLocale || page.move.route.params.length > 0
  const call = (decode: string): string =>
    `await ${load}(${fn}${hasParams ? `, ${page.helper('app-router/route-params', decode)}(await params)` : ''})`
  if (page.move.metadataReadsProps) loadPropsForMetadata(page, call('decodeMetadataParams'), hasParams)
  return { call: () => call('decodeParams'), routeProps: hasParams ? ['params'] : [], isWhole: false }
}

/** Leaves the data function as it is, and calls it through a helper. Returns its name. */
export function callDataFunction(
  page: PageEdit,
  name: string,
  flow: ContextFlow,
  fits: boolean,
  hydrates: boolean,
): string {
  const fn = keepPrivately(page, name)
  const loading =
    name === 'getStaticProps'
      ? staticLoading(page, fn)
      : (smallContextLoading(page, fn, flow) ??
        perRequestLoading(page, page.helper('app-router/server-side-props', 'loadServerSideProps'), fn))
  if (hydrates) writeHydratingPage(page, loading, fits)
  else writeLoadingPage(page, loading, fits)
  return fn
}
