import Link from 'next/link'

export default function Home() {
  return (
    <nav>
      <Link href="/books/7">A book</Link> <Link href="/posts/gone">An old post</Link>
    </nav>
  )
}
