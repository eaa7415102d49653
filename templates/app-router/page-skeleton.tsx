// What a `loading` file shows until its page arrives. It has no text, so a crawler reads none.
import type { CSSProperties, ReactNode } from 'react'

const LINE: CSSProperties = { height: 16, margin: '16px 0', borderRadius: 4, background: 'currentColor', opacity: 0.1 }

export function PageSkeleton(): ReactNode {
  return (
    <div role="progressbar" aria-label="Loading" data-page-skeleton="" style={{ width: '100%' }}>
      <div style={{ ...LINE, width: '40%', height: 32 }} />
      <div style={LINE} />
      <div style={{ ...LINE, width: '70%' }} />
    </div>
  )
}
