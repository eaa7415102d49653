import type { AppProps } from 'next/app'
import { useRouter } from 'next/router'
import { useEffect, useState } from 'react'

export default function App({ Component, pageProps }: AppProps) {
  const router = useRouter()
  const [isBusy, setIsBusy] = useState(false)

  useEffect(() => {
    // Shallow changes are instant.
    const start = (_url: string, { shallow }: { shallow: boolean }) => {
      setIsBusy(!shallow)
    }
    function stop() {
      setIsBusy(false)
    }
    router.events.on('routeChangeStart', start)
    router.events.on('routeChangeComplete', stop)
    router.events.on('routeChangeError', stop)
    return () => {
      router.events.off('routeChangeStart', start)
      router.events.off('routeChangeComplete', stop)
      router.events.off('routeChangeError', stop)
    }
  }, [router])

  return isBusy ? <progress /> : <Component {...pageProps} />
}
