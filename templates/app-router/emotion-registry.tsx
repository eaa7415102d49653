'use client'

import { CacheProvider as EmotionProvider, withEmotionCache } from '@emotion/react'
import type { EmotionCache } from '@emotion/react'
import { useRouter } from 'next/compat/router'
import { useServerInsertedHTML } from 'next/navigation'
import { useState } from 'react'
import type { ReactElement, ReactNode } from 'react'
import { HAS_PAGES } from '../facts'

/** A cache for one request, with the key, nonce and plugins of `shared`. It keeps its rules as tags. */
function cacheForRequest(shared: EmotionCache): { cache: EmotionCache; takeTags: () => ReactElement[] } {
  const globals: ReactElement[] = []
  const classes: ReactElement[] = []
  // Without `compat`, Emotion renders a <style> beside each element.
  const cache: EmotionCache = { ...shared, compat: true, inserted: {}, registered: {} }
  cache.insert = (selector, serialized, sheet, shouldCache) => {
    const css = (shared.insert(selector, serialized, sheet, false) as string | undefined) ?? ''
    if (!shouldCache || cache.inserted[serialized.name]) return css
    cache.inserted[serialized.name] = true
    // The browser's cache takes the tag over by this name.
    const id = `${shared.key}${selector ? '' : '-global'} ${serialized.name}`
    const tags = selector ? classes : globals
    tags.push(<style key={id} data-emotion={id} nonce={shared.nonce} dangerouslySetInnerHTML={{ __html: css }} />)
    return undefined
  }
  return { cache, takeTags: () => [...globals.splice(0), ...classes.splice(0)] }
}

/** The cache to render with. On the server it sends its rules with the HTML, so the first paint is styled. */
export function useRequestCache(shared: EmotionCache): EmotionCache {
  // Under pages/, _document collects them.
  const pagesRouter = HAS_PAGES ? useRouter() : null
  const [fork] = useState(() => (!pagesRouter && typeof window === 'undefined' ? cacheForRequest(shared) : null))
  useServerInsertedHTML(() => fork?.takeTags())
  return fork?.cache ?? shared
}

export const EmotionRegistry = withEmotionCache(function Registry(
  { children }: { children?: ReactNode },
  shared: EmotionCache,
) {
  return <EmotionProvider value={useRequestCache(shared)}>{children}</EmotionProvider>
})

/** Emotion's `CacheProvider`, with a registry for its cache. */
export function CacheProvider({ value, children }: { value: EmotionCache; children?: ReactNode }): ReactElement {
  return <EmotionProvider value={useRequestCache(value)}>{children}</EmotionProvider>
}
