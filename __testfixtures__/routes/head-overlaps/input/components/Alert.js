import Head from 'next/head'

export default function Alert({ text }) {
  return (
    <Head>
      <meta name="robots" content={text} />
    </Head>
  )
}
