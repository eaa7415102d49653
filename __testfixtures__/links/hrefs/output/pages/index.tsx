import Link from 'next/link'
import { toHref } from '../lib/navigation/url'

export default function Home({ id, slug, shown }: { id: number; slug?: string; shown?: string }) {
  return (
    <nav>
      <Link href="/notes/7?tab=all">Seven</Link>
      <Link href={toHref({ pathname: '/tags/[slug]', query: { slug } })}>Tag</Link>
      <Link href={{ pathname: '/find', query: { slug } }}>No brackets</Link>
      <Link href={`/notes/${id}`}>
        Note
      </Link>
      <Link href="/notes/[id]" as={shown} prefetch={false}>
        Perhaps
      </Link>
      <Link href={`/notes/${id}?tab=all`}>Tab</Link>
      <Link href="/?photo=1" as="/photos/1">
        Masked
      </Link>
    </nav>
  )
}
