import type * as t from '@babel/types'
import { constantOf } from '../../../../lib/analysis/constants.js'
import type { Finding } from '../../../../lib/findings/catalogue.js'
import { placeAt, placeOf } from '../../../../lib/project/place.js'
import { isClass } from '../../../../lib/source/module-exports.js'
import type { SourceFile } from '../../../../lib/source/source-file.js'
import * as tree from '../../../../lib/source/tree.js'
import { valuesOf } from '../../../shared/next/app-values.js'
import { mayExport } from '../../../shared/next/settings.js'
import { isBehindGuard } from '../model/guarded-props.js'
import type { AppData } from '../model/initial-props.js'
import { wrapperReadsOf } from '../model/library-wrappers.js'
import type { AppModel } from '../model/model.js'
import { pageCallsIn } from '../model/page-results.js'
import { overlap, suppliedKeys } from '../model/supplied-keys.js'
import { hold, type Move, type Stage } from '../../pass.js'
import { isInitialPropsMethod } from '../model/wrappers.js'
import { keysReceivedBy, shellReads } from './page-props.js'
import { loadedReads } from './signature.js'

/** Whether `_app.getInitialProps` runs the `getInitialProps` of every page that has one. */
function alwaysCallsPage(file: SourceFile, fn: t.Function): boolean {
  const [call, ...others] = pageCallsIn(fn)
  const isCondition = (node: t.Node): boolean => {
    const test =
      'test' in node ? node.test : node.type === 'LogicalExpression' && !tree.contains(node.left, call!) && node.left
    return node.type === 'TryStatement' || (!!test && !isInitialPropsMethod(file, test))
  }
  if (!call || others.length > 0 || tree.returnsOf(fn).some(({ end }) => end! < call.start!)) return false
  return tree.closest(call, (node) => node === fn || isCondition(node)) === fn
}

/** Whether the function has anything left to do. */
export const isAppDataNeeded = (app: AppModel): boolean =>
  !!app.data && (app.data.acts || app.data.makesPageProps || loadedReads(app).length > 0)

/** Why `pageProps` would not be what the function and the page's own made of them together. */
function pagePropsFault(stage: Stage, app: AppModel, move: Move): string | undefined {
  const { route } = move
  if (isClass(app.component) && app.uses.pageProps.some(({ key }) => key !== '*'))
    return 'adds to the `pageProps` of a class'
  if (route.kind === 'error' && keysReceivedBy(stage, move).length > 0)
    return 'adds to `pageProps`, which the 404 page would not get'
  if (!route.data) return undefined
  if (route.data === 'getInitialProps') return "may read or change what the page's own returns"
  const supplied = suppliedKeys(stage.before, route)
  const read = [...shellReads(app, () => false), ...wrapperReadsOf(stage.project, app.file)].map(({ key }) => key)
  if (overlap(supplied, read)) return 'adds to `pageProps`, as this page does too for `_app`'
  const isMissed = keysReceivedBy(stage, move).some((key) => key === '*' || !supplied.includes(key))
  return isMissed ? 'adds to `pageProps`, which a page that loads its own would not get' : undefined
}

/** Under `app/` a redirect is a 307 or a 308, and gets the base path. */
function redirectFindings(stage: Stage, { redirects }: AppData): Finding[] {
  const { project, moves } = stage
  return redirects.flatMap((status) => {
    const code = constantOf(valuesOf(project), status)
    if (project.config.basePath || typeof code !== 'number' || !/^30[12378]$/.test(String(code)))
      return hold(
        stage,
        moves,
        'app-initial-props',
        placeAt(status),
        '`_app` answers in a way that `redirect()` cannot.',
      )
    const message = `The \`getInitialProps\` of \`_app\` redirects with ${code}.`
    return code >= 307 ? [] : hold(stage, moves, 'redirect-status', placeAt(status), message)
  })
}

/** The routes that would differ if the function ran under `app/`. If none does, the notice of what still differs. */
export function appDataFindings(stage: Stage, app: AppModel, isLoaded: boolean): Finding[] {
  const { file, data } = app
  if (!data) return []
  const causeFor = (move: Move): string | undefined => {
    if (!isLoaded) return 'is not called by the root layout of an earlier run'
    if (mayExport(stage.project)) return 'would need a request, which a static export does not have'
    if (move.route.data === 'getStaticProps' && (data.readsRequest || data.isPerPage))
      return 'would make this static page per-request'
    if (move.route.data === 'getInitialProps' && move.route.kind === 'page' && !alwaysCallsPage(file, data.fn))
      return "does not always call the page's own"
    if ((data.readsRequest || data.isPerPage) && isBehindGuard(stage, app, move))
      return 'would have no effect after a navigation, as long as a guard withholds the page'
    return data.makesPageProps ? pagePropsFault(stage, app, move) : undefined
  }
  const place = placeOf(file, data.fn)
  const causes = stage.moves.map(causeFor)
  const holds = [...new Set(causes)].flatMap((cause) => {
    const held = stage.moves.filter((_, position) => causes[position] === cause)
    return cause ? hold(stage, held, 'app-initial-props', place, `The \`getInitialProps\` of \`_app\` ${cause}.`) : []
  })
  if (holds.length > 0) return holds
  const routes = stage.moves.filter(({ route }) => route.kind === 'page').map(({ route }) => route.id)
  if (!data.isPerPage)
    return [{ code: 'app-props-once', ...place, message: 'It no longer runs on each navigation.', routes }]
  const message = 'Each page now calls it, on the server.'
  return isAppDataNeeded(app)
    ? [...redirectFindings(stage, data), { code: 'app-props-per-page', ...place, message, routes }]
    : []
}
