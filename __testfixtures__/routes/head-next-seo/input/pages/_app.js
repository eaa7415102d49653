import { DefaultSeo } from 'next-seo'
import Link from 'next/link'

export default function App({ Component, pageProps }) {
  return (
    <>
      <DefaultSeo titleTemplate="%s | Trams" defaultTitle="Trams" description="Lines and fares" />
      <Link href="/">Start</Link>
      <Link href="/line">Line</Link>
      <Component {...pageProps} />
    </>
  )
}
