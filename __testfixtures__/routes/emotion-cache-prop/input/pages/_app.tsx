import { CacheProvider, type EmotionCache } from '@emotion/react'
import type { AppProps } from 'next/app'
import { makeCache } from '../lib/cache'
import '../site.css'

const browserCache = makeCache()

export interface ShopProps extends AppProps {
  emotionCache?: EmotionCache
}

export default function Shop(props: ShopProps) {
  const { Component, emotionCache = browserCache, pageProps } = props
  return (
    <CacheProvider value={emotionCache}>
      <Component {...pageProps} />
    </CacheProvider>
  )
}
