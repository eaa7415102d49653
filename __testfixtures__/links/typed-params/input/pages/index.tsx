import Link from 'next/link'
import type { Note } from '../lib/notes'

type Notes = Note[]

export default function Home({ notes, first }: { notes: Notes; first: Note }) {
  return (
    <nav>
      {notes.map((note) => (
        <Link key={note.id} href={{ pathname: '/notes/[id]', query: { id: note.id, from: 'list' } }}>
          Note
        </Link>
      ))}
      <Link href={{ pathname: '/years/[year]', query: { year: first.year } }}>A number</Link>
      <Link href={{ pathname: '/authors/[name]', query: { name: first.author.name } }}>Nested</Link>
      <Link href={{ pathname: '/folders/[name]', query: { name: first.folder } }}>May be missing</Link>
      <Link href={{ pathname: '/tags/[name]', query: { name: first.tags } }}>A list</Link>
    </nav>
  )
}
