import Head from 'next/head'
import { useState } from 'react'

export default function Line() {
  const [line] = useState()
  if (line === undefined) return null
  return line ? (
    <main>
      <Head>
        <title>
          Line {line.number} {line.isNew && '(new)'}
        </title>
      </Head>
    </main>
  ) : (
    <p>No such line</p>
  )
}
