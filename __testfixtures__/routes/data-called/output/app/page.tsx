import type { InferGetStaticPropsType } from 'next'
import { Banner } from '../banner'
import { staticPage } from '../loaders'
import { loadStaticProps } from '../lib/app-router/static-props'

export const revalidate = 120

const { getStaticProps } = staticPage('home')

export default async function Home() {
  const { title } = await loadStaticProps(getStaticProps)

  return <Banner title={title} />
}

export type LoadedProps = InferGetStaticPropsType<typeof getStaticProps>
