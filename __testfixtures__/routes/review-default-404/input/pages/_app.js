import Head from 'next/head'
import Frame from '../components/Frame'

export default function App({ Component, pageProps }) {
  const getLayout = Component.getLayout ?? ((page) => <Frame>{page}</Frame>)
  return (
    <>
      <Head>
        <title>Orchard</title>
      </Head>
      {getLayout(<Component {...pageProps} />)}
    </>
  )
}
