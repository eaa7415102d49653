import type { GetStaticPropsContext } from 'next'
import Head from 'next/head'

const AREAS = ['/charts', '/charts/north/the%20narrows']

export const getStaticPaths = () => ({ paths: AREAS, fallback: false })

const areaOf = ({ params }: GetStaticPropsContext) => [params?.area ?? 'all'].flat().join(' > ')

export const getStaticProps = (context: GetStaticPropsContext) => ({ props: { area: areaOf(context) } })

export default function Chart({ area }: { area: string }) {
  return (
    <>
      <Head>
        <title>{`Chart of ${area}`}</title>
      </Head>
      <h1>{area}</h1>
    </>
  )
}
