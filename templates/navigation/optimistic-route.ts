'use client'

// Other readings of the URL that change on the click, as `useOptimisticPathname` does. Use them to mark links.
import { ReadonlyURLSearchParams, usePathname, useSelectedLayoutSegments } from 'next/navigation'
import { useMemo } from 'react'
import { useDestination } from './optimistic'
import { useAsPath } from './query'
import { useRoutePattern } from './route'
import { guessRoute } from './routes'

/** The routes with no [param] that one with a [param] would match too, as /books/[id] matches /books/new. */
const FIXED_ROUTES: string[] = []

export function useOptimisticRoutePattern(): string {
  const pattern = useRoutePattern()
  const pathname = usePathname()
  const destination = useDestination()
  if (!destination || destination.pathname === pathname) return pattern
  const path = destination.pathname.replace(/(.)\/$/, '$1')
  return FIXED_ROUTES.includes(path) ? path : guessRoute(path).pattern
}

export function useOptimisticAsPath(): string {
  const asPath = useAsPath()
  const destination = useDestination()
  return destination ? destination.pathname + destination.search + destination.hash : asPath
}

/** Takes the real search, so that the caller keeps its own way of reading it. */
export function useOptimisticSearch<Search extends ReadonlyURLSearchParams | null>(real: Search): Search {
  const search = useDestination()?.search
  return useMemo(() => (search === undefined ? real : (new ReadonlyURLSearchParams(search) as Search)), [real, search])
}

/** `useSelectedLayoutSegment`. A URL does not show route groups, so a selected group stays until the page arrives. */
export function useOptimisticSegment(): string | null {
  return useOptimisticSegments()[0] ?? null
}

/** `useSelectedLayoutSegments`, with the same limit. */
export function useOptimisticSegments(): string[] {
  const selected = useSelectedLayoutSegments() ?? []
  const pathname = usePathname() ?? '/'
  const destination = useDestination()
  if (!destination || destination.pathname === pathname || selected[0]?.startsWith('(')) return selected

  const here = segmentsOf(pathname)
  const there = segmentsOf(destination.pathname)
  const below = segmentsOf(selected.filter((segment) => !segment.startsWith('(')).join('/'))
  const layout = here.slice(0, here.length - below.length)
  return layout.every((segment, index) => segment === there[index]) ? there.slice(layout.length) : selected
}

function segmentsOf(path: string): string[] {
  return path.split('/').filter(Boolean)
}
