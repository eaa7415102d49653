import Link from 'next/link'
import type { Note } from '../lib/notes'
import { toHref } from '../lib/navigation/url'

type Notes = Note[]

export default function Home({ notes, first }: { notes: Notes; first: Note }) {
  return (
    <nav>
      {notes.map((note) => (
        <Link key={note.id} href={`/notes/${encodeURIComponent(note.id)}?from=list`}>
          Note
        </Link>
      ))}
      <Link href={`/years/${first.year}`}>A number</Link>
      <Link href={`/authors/${encodeURIComponent(first.author.name)}`}>Nested</Link>
      <Link href={toHref({ pathname: '/folders/[name]', query: { name: first.folder } })}>May be missing</Link>
      <Link href={toHref({ pathname: '/tags/[name]', query: { name: first.tags } })}>A list</Link>
    </nav>
  )
}
