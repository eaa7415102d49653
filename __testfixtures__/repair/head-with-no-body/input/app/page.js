'use client'

import Head from 'next/head'
import { useState } from 'react'

export default function Inbox() {
  const [unread] = useState(3)
  return (
    <Head>
      <title>{`Inbox (${unread})`}</title>
      <style>{'main { margin: 0 }'}</style>
    </Head>
  )
}
