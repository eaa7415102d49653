export default async function Shown({ searchParams }) {
  const query = await searchParams
  const [previous, next] = query.around
  const text = JSON.stringify({ previous, next })

  return <h1>{text}</h1>
}
