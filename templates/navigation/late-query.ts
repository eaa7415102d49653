'use client'

// A page in a (late-query) folder gets its params and search only after hydration, as it did under pages/.
// So what it renders behind `if (!id)` never runs on the server, and may use `window`.
import { useSelectedLayoutSegments } from 'next/navigation'
import { createContext, createElement, useContext, useSyncExternalStore } from 'react'
import type { ReactElement, ReactNode } from 'react'

const IsLate = createContext(false)

/** The layout of such a folder. */
export function LateQuery({ children }: { children: ReactNode }): ReactElement {
  return createElement(IsLate.Provider, { value: true }, children)
}

/** Whether this is the server's render, or the hydration, of such a page or of a layout above it. */
export function useIsQueryWithheld(): boolean {
  const isInside = useContext(IsLate)
  const isAbove = useSelectedLayoutSegments()?.includes('(late-query)') ?? false
  return useSyncExternalStore(
    subscribeToNothing,
    () => false,
    () => isInside || isAbove,
  )
}

function subscribeToNothing(): () => void {
  return () => undefined
}
