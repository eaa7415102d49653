import type { GetStaticPropsContext } from 'next'
import Head from 'next/head'
import Link from 'next/link'
import { useRouter } from 'next/router'

const GUIDES: Record<string, string> = {
  '': 'Guides',
  knives: 'Knives',
  'knives/wet stones': 'Sharpening on a stone',
}

export function getStaticPaths() {
  const paths = Object.keys(GUIDES).map((key) => ({ params: { path: key ? key.split('/') : [] } }))
  return { paths, fallback: false }
}

export function getStaticProps({ params }: GetStaticPropsContext<{ path?: string[] }>) {
  return { props: { title: GUIDES[params?.path?.join('/') ?? ''] } }
}

export default function Guide({ title }: { title: string }) {
  const path = (useRouter().query.path as string[] | undefined) ?? []

  return (
    <>
      <Head>
        <title>{`How to: ${title}`}</title>
      </Head>
      <h1>{title}</h1>
      <p id="crumbs">{['guides', ...path].join(' › ')}</p>
      <Link href="/guides/knives/wet%20stones">Sharpening</Link>
    </>
  )
}
