import Head from 'next/head'
import { useEffect } from 'react'

export default function Inbox() {
  useEffect(() => {
    const { document: page } = window
    page.title = '(3) Inbox'
  }, [])
  return (
    <div>
      <Head>
        <title>Inbox</title>
      </Head>
      <h1>Inbox</h1>
    </div>
  )
}
