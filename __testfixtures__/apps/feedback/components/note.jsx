'use client'

import Link from 'next/link'
import { useState } from 'react'

export function Note() {
  const [note, setNote] = useState('')
  return (
    <p>
      <input aria-label="Note" value={note} onChange={(event) => setNote(event.target.value)} />
      <Link href="?day=3">Day 3</Link>
    </p>
  )
}
