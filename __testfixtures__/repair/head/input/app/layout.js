import Head from 'next/head'

export default function RootLayout({ children }) {
  return (
    <html>
      <Head>
        <title>Garden</title>
        <link rel="preconnect" href="https://fonts.example.com" />
      </Head>
      <body>{children}</body>
    </html>
  )
}
