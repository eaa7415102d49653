import Link from 'next/link'
import { useEffect, useState } from 'react'

export default function App({ Component, pageProps }) {
  const [clicks, setClicks] = useState(0)
  const [isReady, setReady] = useState(false)
  useEffect(() => setReady(true), [])
  return (
    <>
      <button disabled={!isReady} onClick={() => setClicks(clicks + 1)}>
        {clicks}
      </button>
      {['pear', 'none', 'nothing', 'broken'].map((q) => (
        <Link key={q} href={`/find?q=${q}`}>
          {q}
        </Link>
      ))}
      <Component {...pageProps} />
    </>
  )
}
