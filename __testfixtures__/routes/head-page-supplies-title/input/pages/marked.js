import Head from 'next/head'
import { useEffect } from 'react'

export default function Marked() {
  useEffect(() => {
    document.title += '!'
  }, [])
  return (
    <Head>
      <meta name="keywords" content="trams" />
    </Head>
  )
}
