'use client'

import { useInsertionEffect, useLayoutEffect } from 'react'

let saved: (readonly [Element, Attr])[] = []

/** After a hydration error, React renders <html> and <body> again. This keeps what a script had set on them. */
export function KeepAttributes(): null {
  // Before React changes the document.
  useInsertionEffect(() => {
    const tags = [document.documentElement, document.body]
    saved = tags.flatMap((tag) => Array.from(tag.attributes, (attribute) => [tag, attribute] as const))
  }, [])
  useLayoutEffect(() => {
    // Next.js marks the document of an error with an `id`.
    for (const [tag, { name, value }] of saved.splice(0)) if (name !== 'id') tag.setAttribute(name, value)
  }, [])
  return null
}
