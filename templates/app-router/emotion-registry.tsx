'use client'

import { CacheProvider as EmotionProvider, withEmotionCache } from '@emotion/react'
import type { EmotionCache } from '@emotion/react'
import { useRouter } from 'next/compat/router'
import { useServerInsertedHTML } from 'next/navigation'
import { useState } from 'react'
import type { ReactElement, ReactNode } from 'react'

interface Rule {
  name: string
  css: string
  isGlobal: boolean
}

/** A cache for one request, with the key, nonce and plugins of `shared`, which stays empty. */
function forkCache(shared: EmotionCache, unsent: Rule[]): EmotionCache {
  const cache: EmotionCache = {
    ...shared,
    // Without this, Emotion renders a <style> beside each element.
    compat: true,
    inserted: {},
    registered: {},
    insert(selector, serialized, sheet, shouldCache) {
      const { name } = serialized
      const css = shared.insert(selector, serialized, sheet, false) || ''
      if (!shouldCache) return css
      if (!cache.inserted[name]) unsent.push({ name, css, isGlobal: !selector })
      cache.inserted[name] = true
      return undefined
    },
  }
  return cache
}

/** The browser's cache takes these tags over by their `data-emotion`. */
function styleTag({ nonce }: EmotionCache, key: string, rules: Rule[]): ReactElement {
  const id = `${key} ${rules.map(({ name }) => name).join(' ')}`
  const html = { __html: rules.map(({ css }) => css).join('') }
  return <style key={id} data-emotion={id} nonce={nonce} dangerouslySetInnerHTML={html} />
}

/** Sends the Emotion rules with the server's HTML, so the first paint is styled. */
export const EmotionRegistry = withEmotionCache(({ children }: { children?: ReactNode }, shared: EmotionCache) => {
  // Under pages/, _document collects them.
  const collects = useRouter() === null && typeof window === 'undefined'
  const [unsent] = useState<Rule[]>([])
  const [fork] = useState(() => (collects ? forkCache(shared, unsent) : null))

  // This runs for each chunk of the response, so each rule is dropped once it is sent.
  useServerInsertedHTML(() => {
    const rules = unsent.splice(0)
    const classes = rules.filter(({ isGlobal }) => !isGlobal)
    return (
      <>
        {rules.filter(({ isGlobal }) => isGlobal).map((rule) => styleTag(shared, `${shared.key}-global`, [rule]))}
        {classes.length > 0 && styleTag(shared, shared.key, classes)}
      </>
    )
  })

  return <EmotionProvider value={fork ?? shared}>{children}</EmotionProvider>
})

/** Emotion's `CacheProvider`, with a registry for its cache. */
export function CacheProvider({ value, children }: { value: EmotionCache; children?: ReactNode }): ReactElement {
  return (
    <EmotionProvider value={value}>
      <EmotionRegistry>{children}</EmotionRegistry>
    </EmotionProvider>
  )
}
