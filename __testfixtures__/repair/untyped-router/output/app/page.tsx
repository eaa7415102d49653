'use client'

import { useRouter, usePathname } from 'next/navigation'
import { useRouteQuery } from '../lib/navigation/query'

function Filters() {
  const pathname = usePathname()
  const search = useRouteQuery() as any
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
