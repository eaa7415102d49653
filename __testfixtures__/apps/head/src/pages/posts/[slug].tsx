import type { GetStaticPaths, GetStaticProps } from 'next'
import Head from 'next/head'

export const getStaticPaths: GetStaticPaths = async () => ({ paths: ['/posts/tides'], fallback: false })

export const getStaticProps: GetStaticProps = async ({ params }) => ({
  props: { slug: params!.slug, summary: 'Twice a day' },
})

export default function Post({ slug, summary }: { slug: string; summary: string }) {
  return (
    <article>
      <Head>
        <title>On {slug}</title>
        <meta name="description" content={summary} />
        <link rel="canonical" href={`/posts/${slug}`} />
      </Head>
      <h1>{slug}</h1>
    </article>
  )
}
