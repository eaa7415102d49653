interface RouteProps {
  params: Promise<{ tag: string }>
}

export const dynamic = 'force-dynamic'

function Tag({ tag }: { tag: string }) {
  return <h1>{tag}</h1>
}

export default async function Page({ params }: RouteProps) {
  const tag = decodeURIComponent((await params).tag)
  return <Tag tag={tag} />
}
