import Head from 'next/head'
import dynamic from 'next/dynamic'

const Alert = dynamic(() => import('../components/Alert'))

export default function Lazy() {
  return (
    <>
      <Head>
        <meta name="robots" content="all" />
      </Head>
      <Alert text="noindex" />
    </>
  )
}
