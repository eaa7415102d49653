import { useRouter } from 'next/router'
import { useEffect, useState } from 'react'

export default function App({ Component, pageProps }) {
  const router = useRouter()
  const [isWaiting, setIsWaiting] = useState(false)
  useEffect(() => {
    const start = () => setIsWaiting(true)
    const end = () => setIsWaiting(false)
    router.events.on('routeChangeStart', start)
    router.events.on('routeChangeComplete', end)
    return () => {
      router.events.off('routeChangeStart', start)
      router.events.off('routeChangeComplete', end)
    }
  }, [router.events])
  return (
    <>
      {isWaiting && <hr />}
      <Component {...pageProps} />
    </>
  )
}
