import Link from 'next/link'
import { notFound } from 'next/navigation'

export default async function Find({ searchParams }) {
  const query = await searchParams
  if (query.q === 'none') notFound()
  const q = query.q ?? ''

  return <h1>Found {q} <Link id="none" href="/find?q=none">Next</Link></h1>
}
