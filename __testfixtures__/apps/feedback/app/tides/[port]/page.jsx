import { notFound } from 'next/navigation'

export default async function Tides({ params }) {
  const { port } = await params
  if (!['dover', 'brest'].includes(port)) notFound()
  return <h1>Tides at {port}</h1>
}
