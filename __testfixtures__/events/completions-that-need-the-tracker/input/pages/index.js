import { useRouter } from 'next/router'
import { useEffect } from 'react'

export default function Search() {
  const router = useRouter()
  useEffect(() => {
    const log = (url) => console.log(url)
    router.events.on('routeChangeComplete', log)
    return () => router.events.off('routeChangeComplete', log)
  }, [router.events])
  return <input onBlur={(event) => router.push(`/?q=${event.target.value}`)} />
}
