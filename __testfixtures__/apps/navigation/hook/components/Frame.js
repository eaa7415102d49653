import { useRouter } from 'next/router'
import { useEffect } from 'react'
import { log } from './log'
import { Nav } from './Nav'

export function Frame() {
  const { events } = useRouter()
  useEffect(() => {
    const count = (url) => log('complete', url)
    events.on('routeChangeComplete', count)
    return () => events.off('routeChangeComplete', count)
  }, [events])
  return <Nav />
}
