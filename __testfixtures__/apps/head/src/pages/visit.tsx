import type { GetServerSideProps } from 'next'
import Head from 'next/head'

export const getServerSideProps: GetServerSideProps = async ({ query }) => {
  await new Promise((resolve) => setTimeout(resolve, 100))
  if (query.gone) return { notFound: true }
  return { props: { name: query.name ?? 'stranger' } }
}

export default function Visit({ name }: { name: string }) {
  return (
    <>
      <Head>
        <title>Ahoy, {name}</title>
        <>
          <meta name="robots" content="nofollow" />
          <link rel="canonical" href="/visit" />
        </>
      </Head>
      <h1>Visit</h1>
    </>
  )
}
