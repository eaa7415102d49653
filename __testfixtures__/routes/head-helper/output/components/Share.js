import Head from '../lib/app-router/head'

export function Share({ image }) {
  return (
    <Head>
      <meta property="og:image" content={image} />
    </Head>
  )
}
