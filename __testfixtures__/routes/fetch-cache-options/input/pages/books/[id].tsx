import type { GetStaticPaths, GetStaticProps } from 'next'
import Head from 'next/head'

const MODE: RequestCache = 'force-cache'
const read = async (path: string) => (await fetch(`https://api.example${path}`, { cache: MODE })).json()

export const getStaticPaths: GetStaticPaths = async () => ({ paths: await read('/paths'), fallback: false })

export const getStaticProps: GetStaticProps<{ title: string }> = async ({ params }) => {
  return { props: { title: await read(`/books/${params!.id}`) }, revalidate: 60 }
}

export default function Book({ title }: { title: string }) {
  return (
    <>
      <Head>
        <title>{title}</title>
      </Head>
      <h1>{title}</h1>
    </>
  )
}
