'use client'

// For children that render nothing, so that hydration finds the same.
import type { ReactElement, ReactNode } from 'react'

export function OnlyOnServer({ children }: { children: ReactNode }): ReactElement {
  return <>{typeof window === 'undefined' ? children : null}</>
}
