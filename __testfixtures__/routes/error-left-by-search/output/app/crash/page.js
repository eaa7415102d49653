export default async function Crash({ searchParams }) {
  const query = await searchParams
  if (query.q === 'bad') throw new Error('backend down')
  const q = query.q ?? ''

  return <h1>Crash {q}</h1>
}
