import Head from 'next/head'
import { useState } from 'react'

export default function Counter() {
  const [count, setCount] = useState(0)
  const [isOpen, setIsOpen] = useState(false)
  return (
    <>
      {isOpen && (
        <Head>
          <title>Too early to win</title>
        </Head>
      )}
      <Head>
        <title>Count {count}</title>
        <meta property="og:title" content={`Count ${count}`} key="og-title" />
        <meta property="og:image" content="/a.png" />
        <meta property="og:image" content="/b.png" />
        <noscript>
          <link rel="stylesheet" href="/no-script.css" />
        </noscript>
        <style>{'h1 > b { font-weight: 300 }'}</style>
        <script dangerouslySetInnerHTML={{ __html: 'window.runs = (window.runs || 0) + 1' }} />
        <script type="application/ld+json" dangerouslySetInnerHTML={{ __html: JSON.stringify({ count }) }} />
      </Head>
      <h1>
        <b>Counter</b>
      </h1>
      <button onClick={() => setCount(count + 1)}>Add</button>
      <button onClick={() => setIsOpen(!isOpen)}>Toggle</button>
      {isOpen && (
        <Head>
          <meta name="description" content="The dialog" />
          <meta name="viewport" content="width=500" />
        </Head>
      )}
    </>
  )
}
