import Head from 'next/head'

export function Policy({ rules }) {
  return (
    <Head>
      <meta httpEquiv="Content-Security-Policy" content={rules} />
    </Head>
  )
}
