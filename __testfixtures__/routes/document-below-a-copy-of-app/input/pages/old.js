import Head from 'next/head'

export default function Old() {
  return (
    <>
      <Head>
        <title>Old</title>
      </Head>
      <h1>Old</h1>
    </>
  )
}
