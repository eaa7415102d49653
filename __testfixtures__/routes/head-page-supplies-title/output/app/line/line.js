'use client'

import { useState } from 'react'

export default function Line() {
  const [line] = useState()
  if (line === undefined) return <title>Trams</title>
  return line ? (
    <main>
      <title>{`Line ${line.number ?? ''} ${line.isNew ? '(new)' : ''}`}</title>
    </main>
  ) : (
    <>
      <p>No such line</p>
      <title>Trams</title>
    </>
  )
}
