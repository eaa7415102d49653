import Tree from './tree'

interface RouteProps {
  params: Promise<{ id: string }>
}

export const dynamic = 'force-dynamic'

export default async function Page({ params }: RouteProps) {
  const id = decodeURIComponent((await params).id)
  return <Tree id={String(id)} />
}
