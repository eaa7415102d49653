import Head from '../lib/app-router/head'

export default function Alert({ text }) {
  return (
    <Head>
      <meta name="robots" content={text} />
    </Head>
  )
}
