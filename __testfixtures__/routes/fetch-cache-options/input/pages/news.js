import Head from 'next/head'

export { getStaticProps } from '../lib/news'

export default function News({ title }) {
  return (
    <Head>
      <title>{title}</title>
    </Head>
  )
}
