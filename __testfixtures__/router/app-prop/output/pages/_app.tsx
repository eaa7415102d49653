import type { AppProps } from 'next/app'
import { useEffect } from 'react'
import { liveRouter } from '../lib/navigation/compat-router'
import { navigationEvents } from '../lib/navigation/events'
import { relayPagesRouter } from '../lib/navigation/pages-router'
import { useRoutePattern } from '../lib/navigation/route'

relayPagesRouter()

export default function App({ Component, pageProps }: AppProps) {
  const pathname = useRoutePattern()
  useEffect(() => {
    const report = () => console.log(liveRouter.pathname)
    navigationEvents.on('routeChangeComplete', report)
    return () => navigationEvents.off('routeChangeComplete', report)
  }, [])

  return <Component {...pageProps} key={pathname} />
}
