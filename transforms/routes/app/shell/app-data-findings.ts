import type * as t from '@babel/types'
import type { Finding } from '../../../../lib/findings/catalogue.js'
import { placeOf } from '../../../../lib/project/place.js'
import type { SourceFile } from '../../../../lib/source/source-file.js'
import * as tree from '../../../../lib/source/tree.js'
import { mayExport } from '../../../shared/next/settings.js'
import { isBehindGuard } from '../model/guarded-props.js'
import type { AppModel } from '../model/model.js'
import { pageCallsIn } from '../model/page-results.js'
import { hold, type Move, type Stage } from '../../pass.js'
import { isInitialPropsMethod } from '../model/wrappers.js'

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

/** The routes that would differ if the root layout made the call. If none does, the notice of what still differs. */
export function appDataFindings(stage: Stage, app: AppModel, isLoaded: boolean): Finding[] {
  const { file, data } = app
  if (!data) return []
  const causeFor = (move: Move): string | undefined => {
    if (!isLoaded) return 'is not called by the root layout of an earlier run'
    if (mayExport(stage.project)) return 'would need a request, which a static export does not have'
    if (move.route.data === 'getStaticProps') return 'would make this static page per-request'
    if (move.route.data === 'getInitialProps' && move.route.kind === 'page' && !alwaysCallsPage(file, data.fn))
      return "does not always call the page's own"
    if (data.readsRequest && isBehindGuard(stage, app, move))
      return 'reads the request for a shell that has a guard, and would no longer run on navigation'
    return undefined
  }
  const place = placeOf(file, data.fn)
  const causes = stage.moves.map(causeFor)
  const holds = [...new Set(causes)].flatMap((cause) => {
    const held = stage.moves.filter((_, position) => causes[position] === cause)
    return cause ? hold(stage, held, 'app-initial-props', place, `The \`getInitialProps\` of \`_app\` ${cause}.`) : []
  })
  if (holds.length > 0) return holds
  const routes = stage.moves.filter(({ route }) => route.kind === 'page').map(({ route }) => route.id)
  return [{ code: 'app-props-once', ...place, message: 'It no longer runs on each navigation.', routes }]
}
