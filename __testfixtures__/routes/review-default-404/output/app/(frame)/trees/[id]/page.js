import Error from '../../../../lib/app-router/next-error'

export const dynamic = 'force-dynamic'

async function loadProps({ params }) {
  const id = decodeURIComponent((await params).id)
  if (id === 'elm') return { id: null }
  return { id }
}

// This page renders the title, so the layout must not.
export const metadata = { title: null }

export default async function Tree(props) {
  const { id } = await loadProps(props)

  if (!id) return <Error statusCode={410} title="Felled" />
  return (
    <>
      <h1>{id}</h1>
      <title>Orchard</title>
    </>
  )
}
