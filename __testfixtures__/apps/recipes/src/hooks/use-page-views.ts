import { useRouter } from 'next/router'
import { useEffect } from 'react'

declare global {
  interface Window {
    dataLayer?: string[]
  }
}

function countView(url: string) {
  window.dataLayer ??= []
  window.dataLayer.push(url)
}

export function usePageViews() {
  const { events } = useRouter()

  useEffect(() => {
    countView(location.pathname + location.search)
  }, [])

  useEffect(() => {
    const onComplete = (url: string, { shallow }: { shallow: boolean }) => {
      if (!shallow) countView(url)
    }
    events.on('routeChangeComplete', onComplete)
    return () => events.off('routeChangeComplete', onComplete)
  }, [events])
}
