'use client'

import { useEffect } from 'react'

export default function Inbox() {
  useEffect(() => {
    const { document: page } = window
    page.title = '(3) Inbox'
  }, [])
  return (
    <div>
      <title>Inbox</title>
      <h1>Inbox</h1>
    </div>
  )
}
