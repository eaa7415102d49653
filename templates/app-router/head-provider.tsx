'use client'

import type { Metadata } from 'next'
import { useParams, useSelectedLayoutSegments, useServerInsertedHTML } from 'next/navigation'
import { useLayoutEffect, useRef, useState } from 'react'
import type { ReactNode } from 'react'
import { HeadContext } from './head'
import { restoreCascade, updateHead } from './head-dom'
import { createHeadStore } from './head-store'
import { toServedTag } from './head-tags'
import type { Tag } from './head-tags'

type Defaults = Pick<Metadata, 'title' | 'description'>

function useRouteDefaults(routes: Record<string, Defaults>): Defaults {
  const params = useParams() ?? {}
  const segments = (useSelectedLayoutSegments() ?? []).filter((segment) => !/^\(.*\)$/.test(segment))
  const tidy = (path: string): string => path.replace(/%5F/g, '_').split('/').filter(Boolean).join('/')
  const fill = (pattern: string): string =>
    pattern.replace(/\[(\[)?(?:\.\.\.)?([^\]]+)\]+/g, (segment: string, isOptional: string, name: string) =>
      [params[name] ?? (isOptional ? '' : segment)].flat().join('/'),
    )
  return Object.entries(routes).find(([pattern]) => tidy(fill(pattern)) === tidy(segments.join('/')))?.[1] ?? {}
}

/** The defaults that no <Head> replaces. */
function missingTags({ title, description }: Defaults, tags: Tag[]): Tag[] {
  const text = title && typeof title === 'object' ? ('default' in title ? title.default : title.absolute) : title
  const missing: Tag[] = []
  if (text && !tags.some(({ type }) => type === 'title')) missing.push(<title>{text}</title>)
  if (description && !tags.some(({ props }) => props.name === 'description')) {
    missing.push(<meta name="description" content={description} />)
  }
  return missing
}

/**
 * Writes the tags of every <Head> below it. A page whose <Head> sets the title or the description turns the layout's
 * off, with `metadata = { title: null }`. `defaults` has, by route, what it shows while that <Head> is not rendered.
 */
export function HeadProvider({
  defaults = {},
  children,
}: {
  defaults?: Record<string, Defaults>
  children: ReactNode
}) {
  const [store] = useState(createHeadStore)
  const { title, description } = useRouteDefaults(defaults)
  const isServed = useRef(false)

  // Called for each part of the stream. Only the first one has the head.
  useServerInsertedHTML(() => {
    if (isServed.current) return null
    isServed.current = true
    // Next.js always serves a viewport tag, which this one replaces in the browser.
    const tags = store.tags().filter((tag) => tag.props.name !== 'viewport')
    return missingTags({ title, description }, tags).concat(tags).map(toServedTag)
  })

  useLayoutEffect(restoreCascade, [])

  useLayoutEffect(() => {
    // `metadata` can arrive after the page that it belongs to.
    const observer = new MutationObserver(update)
    function update(): void {
      const tags = store.tags()
      updateHead(tags, missingTags({ title, description }, tags))
      observer.takeRecords()
    }
    observer.observe(document.head, { childList: true })
    const unsubscribe = store.subscribe(update)
    return () => {
      observer.disconnect()
      unsubscribe()
    }
  }, [store, title, description])

  return <HeadContext.Provider value={store}>{children}</HeadContext.Provider>
}
