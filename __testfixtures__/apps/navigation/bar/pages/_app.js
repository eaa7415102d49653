import { useRouter } from 'next/router'
import { useEffect } from 'react'
import { log } from '../components/log'
import { signOut } from '../components/session'

export default function App({ Component, pageProps }) {
  const router = useRouter()
  useEffect(() => {
    const start = (url) => log('start', url)
    const complete = (url) => log('complete', url)
    const fail = (_error, url) => log('error', url)
    router.events.on('routeChangeStart', start)
    router.events.on('routeChangeComplete', complete)
    router.events.on('routeChangeError', fail)
    return () => {
      router.events.off('routeChangeStart', start)
      router.events.off('routeChangeComplete', complete)
      router.events.off('routeChangeError', fail)
    }
  }, [router.events])
  return (
    <>
      <button onClick={signOut}>Sign out</button>
      <Component {...pageProps} />
    </>
  )
}
