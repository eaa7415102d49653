import type { GetStaticPaths, Metadata } from 'next'
import { cache } from 'react'
import { withFreshFetch } from '../../../lib/app-router/fresh-fetch'
import { decodeMetadataParam } from '../../../lib/app-router/route-params'

interface RouteProps {
  params: Promise<{ id: string }>
}

export const dynamic = 'force-static'
export const fetchCache = 'force-no-store'
export const revalidate = 60
export const dynamicParams = false

const MODE: RequestCache = 'force-cache'
const read = async (path: string) => (await fetch(`https://api.example${path}`, { cache: MODE })).json()

const getStaticPaths: GetStaticPaths = async () => ({
  paths: await read('/paths'),
  fallback: false,
})

const loadProps = cache(
  withFreshFetch(async (id: string): Promise<{ title: string }> => {
    return { title: await read(`/books/${id}`) }
  }),
)

export async function generateMetadata({
  params,
}: RouteProps): Promise<Metadata> {
  const { title } = await loadProps(decodeMetadataParam((await params).id))
  return {
    title,
  }
}

export default async function Book({ params }: RouteProps) {
  const { title } = await loadProps(decodeURIComponent((await params).id))

  return <h1>{title}</h1>
}

export async function generateStaticParams() {
  const { paths } = await withFreshFetch(getStaticPaths)({})
  return paths.map((path: string | { params: object }) => {
    if (typeof path !== 'string') return path.params
    const [, id] = path.split('/').filter(Boolean).map(decodeURIComponent)
    return { id }
  })
}
