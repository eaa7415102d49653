'use client'

// next/head does nothing under app/. This one keeps its rules there, and is next/head under pages/.
import NextHead from 'next/head'
import { createContext, useContext, useId, useLayoutEffect } from 'react'
import type { ReactNode } from 'react'
import type { HeadStore } from './head-store'
import { toTags } from './head-tags'

export const HeadContext = createContext<HeadStore | null>(null)

function AppHead({ store, children }: { store: HeadStore; children?: ReactNode }) {
  const id = useId()
  const tags = toTags(children)
  // The server runs no effects.
  if (typeof window === 'undefined') store.set(id, tags)
  useLayoutEffect(() => store.set(id, tags))
  useLayoutEffect(() => () => store.remove(id), [store, id])
  return null
}

export default function Head({ children }: { children?: ReactNode }) {
  const store = useContext(HeadContext)
  return store ? <AppHead store={store}>{children}</AppHead> : <NextHead>{children}</NextHead>
}
