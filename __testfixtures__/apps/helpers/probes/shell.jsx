'use client'

import { useEffect, useState } from 'react'
import { liveRouter } from '@/lib/navigation/compat-router'
import { beforePopState, navigationEvents, useNavigationEvents } from '@/lib/navigation/events'
import { useQueryValue } from '@/lib/navigation/query'
import { useRoutePattern } from '@/lib/navigation/route'
import { Router, useRouter } from '@/lib/navigation/router'
import { record } from './record'

const EVENTS = [
  'routeChangeStart',
  'beforeHistoryChange',
  'routeChangeComplete',
  'routeChangeError',
  'hashChangeStart',
  'hashChangeComplete',
]

if (typeof window !== 'undefined') {
  Object.assign(window, { Router, liveRouter, navigationEvents, beforePopState })
  for (const event of EVENTS) {
    navigationEvents.on(event, (...args) => {
      record('events', [event, ...args.map((arg) => (arg instanceof Error ? { cancelled: arg.cancelled } : arg))])
    })
  }
}

// A progress bar, and an auth guard that works when `window.isGuarded` is set and keeps visitors out of /item/secret.
export function Shell({ children }) {
  const [isBusy, setIsBusy] = useState(false)
  const [isAllowed, setIsAllowed] = useState(true)
  const router = useRouter()
  const pattern = useRoutePattern(['/new/docs/[[...path]]'])
  const tag = useQueryValue('tag')
  useNavigationEvents({
    onStart: () => setIsBusy(true),
    onComplete: () => setIsBusy(false),
    onError: () => setIsBusy(false),
  })
  useNavigationEvents({
    onStart: () => window.isGuarded && setIsAllowed(false),
    onComplete: (url) => (url.includes('secret') ? router.push('../start') : setIsAllowed(true)),
  })
  useEffect(() => record('layout', [pattern, tag ?? null]), [pattern, tag])
  useEffect(() => {
    window.firstRouter ??= router
    window.isHydrated = true
  }, [router])
  return (
    <>
      {isBusy && <p role="progressbar">Loading</p>}
      {isAllowed && children}
    </>
  )
}
