import { useRouter } from 'next/router'

export default function Book() {
  const { id } = useRouter().query
  return id ? <h1>Book {id}</h1> : <p>Loading…</p>
}
