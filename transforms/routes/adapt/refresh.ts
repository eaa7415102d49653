import { isFrom, valueAt, type Value } from '../../../lib/analysis/value.js'
import { isMember, keyName } from '../../../lib/source/tree.js'
import type { Rewrite } from '../../shared/helpers/rewrite.js'
import { canRefresh } from '../../shared/hook-choice/choices.js'
import type { Placement } from '../../shared/hook-choice/placement.js'
import { isOfHelper, valuesOf } from '../../shared/next/app-values.js'
import { isResultUsed } from '../../shared/next/push-results.js'

/**
 * `router.replace(asPath)` was the way to load a page's data again. Under `app/` that is `refresh`.
 * Returns whether there was such a call, whose `asPath` may now be unused.
 */
export function replaceWithRefresh({ project, file, edits }: Rewrite, placement: Placement): boolean {
  const values = valuesOf(project)
  const isAsPath = (url: Value): boolean => isOfHelper(url, 'navigation/query', 'useAsPath()')
  function mayRefresh(router: Value): boolean {
    const isHelper = isOfHelper(router, 'navigation/router', 'useRouter()')
    return (isHelper || isFrom(router, 'next/navigation', 'useRouter()')) && canRefresh(placement, isHelper)
  }
  let isReplaced = false
  for (const call of file.mayMention(/useAsPath/) ? file.nodes('CallExpression') : []) {
    const [{ callee }, [url, ...rest]] = [call, call.arguments]
    if (!isMember(callee) || keyName(callee) !== 'replace' || url?.type !== 'Identifier' || rest.length > 0) continue
    const isReload =
      values.of(valueAt(file, url)).every(isAsPath) && values.of(valueAt(file, callee.object)).every(mayRefresh)
    if (!isReload || isResultUsed(file, call)) continue
    edits.replace(call, callee.object, '.refresh()')
    isReplaced = true
  }
  return isReplaced
}
