import { notFound } from 'next/navigation'

export const dynamic = 'force-dynamic'

async function loadProps({ params }) {
  const id = decodeURIComponent((await params).id)
  return id === '1' ? {} : notFound()
}

export default async function Item(props) {
  await loadProps(props)

  return <h1>Item</h1>
}
