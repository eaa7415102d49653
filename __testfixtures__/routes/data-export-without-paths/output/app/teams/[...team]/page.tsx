import type { GetStaticProps, Metadata } from 'next'
import { notFound } from 'next/navigation'
import {
  decodeMetadataParams,
  decodeParams,
} from '../../../lib/app-router/route-params'
import { loadStaticProps } from '../../../lib/app-router/static-props'
import { orPlaceholder } from '../../../lib/app-router/placeholder-path'

interface RouteProps {
  params: Promise<{ team: string[] }>
}

export const dynamicParams = false

const TEAMS: string[] = []

interface Props {
  name: string
}

export function generateStaticParams() {
  return orPlaceholder(
    TEAMS.map((team) => `/teams/${team}`).map(
      (path: string | { params: object }) => {
        if (typeof path !== 'string') return path.params
        const [, ...team] = path
          .split('/')
          .filter(Boolean)
          .map(decodeURIComponent)
        return { team }
      },
    ),
    { team: ['_none'] },
  )
}

const getStaticProps: GetStaticProps<Props> = ({ params }) => ({
  props: { name: String(params?.team) },
})

export async function generateMetadata({
  params,
}: RouteProps): Promise<Metadata> {
  if ((await params).team[0] === '_none') notFound()
  const { name } = await loadStaticProps(
    getStaticProps,
    decodeMetadataParams(await params),
  )
  return {
    title: name,
  }
}

export default async function Team({ params }: RouteProps) {
  if ((await params).team[0] === '_none') notFound()
  const { name } = await loadStaticProps(
    getStaticProps,
    decodeParams(await params),
  )

  return <h1>{name}</h1>
}
