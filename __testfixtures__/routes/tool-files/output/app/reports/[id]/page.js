export const dynamic = 'force-dynamic'

export default async function Report({ params }) {
  const id = decodeURIComponent((await params).id)

  return <h1>Report {id}</h1>
}
