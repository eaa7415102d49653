import Link from 'next/link'

export default function Home() {
  return (
    <nav>
      <Link href="/notes/[id]" as="/notes/1" legacyBehavior>
        <a
          className="first"
          title="The first note"
        >
          First
        </a>
      </Link>
      <Link href={/* one page for all */ '/notes/[id]'} as="/notes/2">Second</Link>
      <Link href="/about" legacyBehavior><a className="quiet" /* as in the footer */>About</a></Link>
    </nav>
  )
}
