import { notFound, redirect } from 'next/navigation'
import { Probe } from '@/probes/page'

export const dynamic = 'force-dynamic'

export default async function Page({ params }) {
  const { id } = await params
  if (id === 'moved') redirect('/new/start')
  if (id === 'gone') notFound()
  if (id === 'broken') throw new Error('No such shelf')
  return <Probe side="/new" name="item" stamp={`${Date.now()} ${Math.random()}`} />
}
