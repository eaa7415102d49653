'use client'

// Next.js keeps a 404 or an error on screen until the path changes. With these two, a new search also ends it.
import { useSearchParams } from 'next/navigation'
import { createContext, Suspense, useContext, useEffect, useReducer, useState } from 'react'
import type { ReactElement, ReactNode } from 'react'

const Retry = createContext<(() => void) | null>(null)

/** Goes around `children` in the root layout. */
export function RetryBoundary({ children }: { children: ReactNode }): ReactElement {
  const [attempt, retry] = useReducer((count: number) => count + 1, 0)
  return (
    <Retry.Provider key={attempt} value={retry}>
      {children}
    </Retry.Provider>
  )
}

function SearchWatcher(): null {
  const retry = useContext(Retry)
  const search = useSearchParams()?.toString()
  const [failedSearch] = useState(search)
  useEffect(() => {
    if (search !== failedSearch) retry?.()
  }, [search, failedSearch, retry])
  return null
}

/** Goes around what `not-found` and `error` show. */
export function RetryOnSearch({ children }: { children: ReactNode }): ReactElement {
  return (
    <>
      {children}
      <Suspense>
        <SearchWatcher />
      </Suspense>
    </>
  )
}
