'use client'

// Other readings of the URL that change on the click, as `useOptimisticPathname` does. Use them to mark links.
import { ReadonlyURLSearchParams, usePathname, useSelectedLayoutSegments } from 'next/navigation'
import { useMemo } from 'react'
import { useDestination } from './optimistic'
import { useAsPath } from './query'
import { useRoutePattern } from './route'

/** Only its page tells a destination's params. Until then it is a known or the current route if it fits one, or else its path. */
export function useOptimisticRoutePattern(known: string[] = []): string {
  const pattern = useRoutePattern(known)
  const pathname = usePathname()
  const destination = useDestination()
  if (!destination || destination.pathname === pathname) return pattern
  const path = segmentsOf(destination.pathname)
  return [pattern, ...known].find((route) => fits(segmentsOf(route), path)) ?? `/${path.join('/')}`
}

/** A route that starts with a param fits nearly every path, and so tells nothing. */
function fits(route: string[], path: string[]): boolean {
  const last = route.at(-1) ?? ''
  const required = last.startsWith('[[') ? route.slice(0, -1) : route
  const hasLength = last.includes('[...') ? path.length >= required.length : path.length === route.length
  return (
    hasLength && route[0] === path[0] && required.every((part, index) => part === path[index] || part.startsWith('['))
  )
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
