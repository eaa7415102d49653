'use client'

import { useRouter, usePathname } from 'next/navigation'
import { useSafeSearchParams } from '../lib/navigation/query'
import { useSearchQuery } from '../lib/navigation/search-query'

function Filters() {
  const pathname = usePathname()
  const search = useSearchQuery(useSafeSearchParams()) as any
  return <a href={pathname}>{search.colour}</a>
}

function Sorting() {
  const { query = {} } = useRouter() as any
  return <p>{query.sort}</p>
}

export default function Home() {
  return (
    <main>
      <Filters />
      <Sorting />
    </main>
  )
}
