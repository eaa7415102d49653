import type { InferGetStaticPropsType } from 'next'
import { Banner } from '../banner'
import { staticPage } from '../loaders'

export const { getStaticProps } = staticPage('home')

export default function Home({ title }: InferGetStaticPropsType<typeof getStaticProps>) {
  return <Banner title={title} />
}
