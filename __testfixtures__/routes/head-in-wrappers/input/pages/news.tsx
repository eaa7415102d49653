import type { InferGetStaticPropsType } from 'next'
import { Article } from '../components/Article'

export const getStaticProps = async () => ({ props: { headline: 'Line 9 opens' } })

export default function News({ headline }: InferGetStaticPropsType<typeof getStaticProps>) {
  return <Article heading={`News: ${headline}`}>On Monday</Article>
}
