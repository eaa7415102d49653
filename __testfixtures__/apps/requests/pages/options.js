import { count, countByRequest } from '../lib/counter'

export async function getServerSideProps({ query }) {
  const answers = [
    await count(query.name, { next: { revalidate: 3600 } }),
    await count(query.name, { cache: 'force-cache' }),
    await countByRequest(query.name, { cache: 'force-cache' }),
  ]
  return { props: { text: answers.join() } }
}

export default function Shown({ text }) {
  return <h1>{text}</h1>
}
