import Head from 'next/head'
import { useState } from 'react'

export default function Line() {
  const [line, setLine] = useState(0)
  if (!line) {
    return (
      <form>
        <input aria-label="Note" />
        <input type="button" value="Next" onClick={() => setLine(1)} />
      </form>
    )
  }
  return (
    <form>
      <input aria-label="Note" />
      <input type="button" value="Next" onClick={() => setLine((line + 1) % 3)} />
      <Head>
        <title>Line {line}</title>
        <meta name="description" content={`All stops of line ${line}`} />
      </Head>
    </form>
  )
}
