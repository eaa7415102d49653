import type { AppProps } from 'next/app'
import { liveRouter } from '../lib/navigation/compat-router'
import { useNavigationEvents } from '../lib/navigation/events'
import { relayPagesRouter } from '../lib/navigation/pages-router'
import { useRoutePattern } from '../lib/navigation/route'

relayPagesRouter()

export default function App({ Component, pageProps }: AppProps) {
  const pathname = useRoutePattern()
  const report = () => console.log(liveRouter.pathname)
  useNavigationEvents({ onComplete: report })

  return <Component {...pageProps} key={pathname} />
}
