export const dynamic = 'force-dynamic'

export default async function Book({ params }) {
  const id = decodeURIComponent((await params).id)

  return <h1>{id}</h1>
}
