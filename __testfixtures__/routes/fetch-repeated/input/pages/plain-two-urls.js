import { get } from '../lib'

export async function getServerSideProps({ query }) {
  const [books, authors] = await Promise.all([get('/books'), get(`/authors/${query.id}`)])
  return { props: { text: books + authors } }
}

export default function Shown({ text }) {
  return <h1>{text}</h1>
}
