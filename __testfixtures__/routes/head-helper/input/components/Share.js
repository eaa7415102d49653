import Head from 'next/head'

export function Share({ image }) {
  return (
    <Head>
      <meta property="og:image" content={image} />
    </Head>
  )
}
