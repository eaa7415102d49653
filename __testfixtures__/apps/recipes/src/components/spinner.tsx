import { useRouter } from 'next/router'
import { useEffect, useState } from 'react'

export function Spinner() {
  const router = useRouter()
  const [loading, setLoading] = useState(false)

  useEffect(() => {
    const show = () => setLoading(true)
    const hide = () => setLoading(false)

    router.events.on('routeChangeStart', show)
    router.events.on('routeChangeComplete', hide)
    router.events.on('routeChangeError', hide)
    return () => {
      router.events.off('routeChangeStart', show)
      router.events.off('routeChangeComplete', hide)
      router.events.off('routeChangeError', hide)
    }
  }, [router.events])

  return loading ? <div id="spinner">Simmering…</div> : null
}
