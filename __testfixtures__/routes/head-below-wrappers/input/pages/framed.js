import Head from 'next/head'
import Frame from '../components/Frame'

export default function Framed() {
  return (
    <Frame>
      <Head>
        <title>Always shown</title>
      </Head>
      <h1>Always shown</h1>
    </Frame>
  )
}
