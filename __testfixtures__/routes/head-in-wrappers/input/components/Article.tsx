import type { ReactNode } from 'react'
import Frame from './Frame'

export function Article({ heading, children }: { heading: string; children: ReactNode }) {
  return (
    <Frame title={heading}>
      <h1>{heading}</h1>
      {children}
    </Frame>
  )
}
