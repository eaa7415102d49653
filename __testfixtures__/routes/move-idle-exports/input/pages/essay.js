import Head from 'next/head'

export const metadata = { title: 'On salt', words: 900 }

export default function Essay() {
  return (
    <>
      <Head>
        <title>Essays</title>
      </Head>
      <h1>{metadata.title}</h1>
    </>
  )
}
