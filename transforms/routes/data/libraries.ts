import type { Origin } from '../../../lib/source/imported.js'
import { LIBRARIES } from '../../shared/libraries/index.js'
import type { Library } from '../../shared/libraries/library.js'

/** HOCs whose result has the `getInitialProps` of the component that they wrap, and adds nothing to it. */
const HOISTING_HOCS: Record<string, string[]> = {
  'next/router': ['withRouter'],
  'react-redux': ['connect'],
}

/** The library of an export that may be given the context, `req` or `res`. */
export const readerOf = ({ source, name }: Origin): Library | undefined =>
  LIBRARIES.find(({ requestReaders }) => requestReaders?.[source]?.includes(name))

export const keepsInitialProps = ({ source, name }: Origin): boolean => HOISTING_HOCS[source]?.includes(name) ?? false
