import type { Read } from '../../../lib/analysis/read.js'
import { readsOf } from '../../../lib/analysis/reads.js'
import { isFrom, type Value } from '../../../lib/analysis/value.js'
import type { Values } from '../../../lib/analysis/values.js'
import { LIBRARIES } from '../../shared/libraries/index.js'
import type { Library } from '../../shared/libraries/library.js'
import { isOfHelper } from '../../shared/next/app-values.js'

const libraryOfReader = ({ library }: Value): Library | undefined =>
  library && LIBRARIES.find(({ requestReaders }) => requestReaders?.[library.source]?.includes(library.name))

/** Whether it is a function of a package, or the helper that stands in for one, that only reads headers and cookies. */
export const isRequestReader = (fn: Value): boolean =>
  !!libraryOfReader(fn) ||
  LIBRARIES.some(
    ({ serverReplacement }) => serverReplacement && isOfHelper(fn, serverReplacement.helper, serverReplacement.name),
  )

export const refreshesCookie = (fn: Value): boolean =>
  !!libraryOfReader(fn)?.refreshesCookie?.includes(fn.library!.name)

/** What a reader of the request takes from the context, spelt as in `ContextFlow.needs`. */
export function needsOfReader(fn: Value): string[] {
  const library = libraryOfReader(fn)
  if (!library || library.readsHeadersOnly?.includes(fn.library!.name)) return ['req', 'req.headers']
  return ['req', 'req.headers', 'req.cookies', ...(refreshesCookie(fn) || library.savesCookieBy ? ['res'] : [])]
}

/** Whether a reader is given the request here, and what it returns may be used to set a cookie: `session.save()`. */
export function savesCookie(values: Values, { receiver, site }: Read): boolean {
  const methods = receiver && libraryOfReader(receiver)?.savesCookieBy
  return (
    !!methods &&
    readsOf(values, site!).some(({ taken: [key], end }) =>
      key === undefined ? end === 'given' || end === 'unknown' : methods.includes(key),
    )
  )
}

export const writesWholeResponse = ({ library }: Value): boolean =>
  !!library && LIBRARIES.some(({ responseWriters }) => responseWriters?.[library.source]?.includes(library.name))

/** Whether it is a HOC whose result has the `getInitialProps` of the component that it wraps, and adds nothing to it. */
export const keepsInitialProps = (hoc: Value): boolean =>
  isFrom(hoc, 'next/router', 'withRouter') ||
  isOfHelper(hoc, 'navigation/compat-router', 'withRouter') ||
  isFrom(hoc, 'react-redux', 'connect()')
