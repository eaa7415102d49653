import { get } from '../../lib'

export default async function Shown({ searchParams }) {
  const query = await searchParams
  const [books, authors] = await Promise.all([get('/books'), get(`/authors/${query.id}`)])
  const text = books + authors

  return <h1>{text}</h1>
}
