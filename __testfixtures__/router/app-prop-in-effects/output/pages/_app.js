import { useEffect } from 'react'
import { liveRouter } from '../lib/navigation/compat-router'
import { relayPagesRouter } from '../lib/navigation/pages-router'
import { useRoutePattern } from '../lib/navigation/route'

relayPagesRouter()

export default function App({ Component, pageProps }) {
  const pathname = useRoutePattern()
  useEffect(() => console.log('landed on', liveRouter.asPath), [])
  useEffect(() => console.log('now on', pathname), [pathname])

  return <Component {...pageProps} />
}
