import { CacheProvider, Global } from '@emotion/react'
import { makeCache } from '../lib/cache'

const browserCache = makeCache()

export default function App({ Component, pageProps, emotionCache = browserCache }) {
  return (
    <CacheProvider value={emotionCache}>
      <Global styles={{ h1: { color: 'rgb(1, 0, 0)' } }} />
      <Component {...pageProps} />
    </CacheProvider>
  )
}
