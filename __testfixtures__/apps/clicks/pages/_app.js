import Link from 'next/link'
import { useState } from 'react'

export default function App({ Component, pageProps }) {
  const [count, setCount] = useState(0)
  return (
    <>
      <nav style={{ position: 'fixed', top: 0, right: 0 }}>
        <button onClick={() => setCount(count + 1)}>Count {count}</button>
        <Link href="/">Home</Link> <Link href="/done">Done</Link> <Link href="/members">Members</Link>{' '}
        <Link href="/account">Account</Link>
      </nav>
      <Component {...pageProps} />
    </>
  )
}
