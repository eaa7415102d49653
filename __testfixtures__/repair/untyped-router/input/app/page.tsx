'use client'

import { useRouter } from 'next/navigation'

function Filters() {
  const { query: search, pathname } = useRouter() as any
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
