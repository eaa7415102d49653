import type { GetServerSideProps } from 'next'
import Head from 'next/head'

export const getServerSideProps: GetServerSideProps = async ({ query }) =>
  query.name ? { props: { name: query.name } } : { notFound: true }

export default function Stop({ name }: { name: string }) {
  return (
    <>
      <Head>
        <title>{`Stop ${name}`}</title>
      </Head>
      <h1>{name}</h1>
    </>
  )
}
