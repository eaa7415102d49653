// LACKS_PREINIT_TYPES: eslint-disable-next-line
// LACKS_PREINIT_TYPES: @ts-ignore The App Router always has `preinit`, and older types of React do not.
import { preinit } from 'react-dom'

interface Props {
  href: string
  integrity?: string
  crossOrigin?: 'anonymous' | 'use-credentials' | ''
}

/**
 * A stylesheet that the app's own CSS overrides. A plain <link> would come after that CSS, and win.
 * It comes first only while this is a Server Component.
 */
export function EarlyStylesheet({ href, integrity, crossOrigin }: Props): null {
  preinit(href, { as: 'style', precedence: 'low', integrity, crossOrigin })
  return null
}
