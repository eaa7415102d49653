import Head from 'next/head'

export default function Sheet({ title, children }) {
  return (
    <div>
      <Head>
        <title>{title} | Trams</title>
        <meta charSet="utf-8" />
        <meta name="viewport" content="width=device-width" />
        <meta property="og:title" content={title} />
      </Head>
      {children}
    </div>
  )
}
