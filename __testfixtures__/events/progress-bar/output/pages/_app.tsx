import type { AppProps } from 'next/app'
import { useState } from 'react'
import { useNavigationEvents } from '../lib/navigation/events'
import { relayPagesRouter } from '../lib/navigation/pages-router'

relayPagesRouter()

export default function App({ Component, pageProps }: AppProps) {
  const [isBusy, setIsBusy] = useState(false)

  // Shallow changes are instant.
  const start = (_url: string, { shallow }: { shallow: boolean }) => {
    setIsBusy(!shallow)
  }
  function stop() {
    setIsBusy(false)
  }
  useNavigationEvents({ onStart: start, onComplete: stop, onError: stop })

  return isBusy ? <progress /> : <Component {...pageProps} />
}
