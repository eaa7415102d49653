import { useRouter } from 'next/router'
import { useEffect } from 'react'

export function Progress({ onStart }: { onStart: () => void }) {
  const { events } = useRouter()
  useEffect(() => {
    events.on('routeChangeStart', onStart)
    return () => events.off('routeChangeStart', onStart)
  }, [events, onStart])
  return null
}
