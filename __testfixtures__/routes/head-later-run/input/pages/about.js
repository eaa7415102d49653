import Head from 'next/head'

const metadata = { founded: 1901 }

export default function About() {
  return (
    <main>
      <Head>
        <title>About us</title>
      </Head>
      Since {metadata.founded}
    </main>
  )
}
