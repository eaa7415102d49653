import Head from 'next/head'

export default function Clock({ isPrivate }) {
  if (isPrivate) return null
  return (
    <Head>
      <title>{new Date().getFullYear()}</title>
      <meta name="robots" content="noindex" />
    </Head>
  )
}
