import Head from 'next/head'

export default function Hours() {
  return (
    <Head>
      <title>Opening hours</title>
    </Head>
  )
}
