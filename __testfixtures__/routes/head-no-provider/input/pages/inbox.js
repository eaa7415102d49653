import Head from 'next/head'
import { useState } from 'react'

export default function Inbox() {
  const [unread, setUnread] = useState(2)
  return (
    <main>
      <Head>
        <title>{`${unread} unread`}</title>
        <style>{'main { margin: 0 }'}</style>
      </Head>
      <button onClick={() => setUnread(0)}>Mark as read</button>
    </main>
  )
}
