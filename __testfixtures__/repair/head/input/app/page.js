import Head from 'next/head'

export default function Home() {
  return (
    <main>
      <Head>
        <title>Home</title>
      </Head>
      <h1>Home</h1>
    </main>
  )
}
