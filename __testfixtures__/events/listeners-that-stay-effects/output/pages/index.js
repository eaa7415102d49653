import { usePathname, useSearchParams } from 'next/navigation'
import { useEffect } from 'react'
import { report } from 'reporting'
import { navigationEvents } from '../lib/navigation/events'

export default function DeclaredBelow() {
  useEffect(() => {
    navigationEvents.on('routeChangeStart', onStart)
    return () => navigationEvents.off('routeChangeStart', onStart)
  })
  const onStart = () => report('start')
  return null
}

export function OnlyInTheBrowser() {
  useEffect(() => {
    navigationEvents.on('routeChangeComplete', window.countVisit)
    return () => navigationEvents.off('routeChangeComplete', window.countVisit)
  }, [])
  return null
}

export function CleanupDoesMore() {
  const pathname = usePathname()
  const searchParams = useSearchParams()
  useEffect(() => {
    navigationEvents.on('routeChangeError', report)
    return () => {
      report('left')
      navigationEvents.off('routeChangeError', report)
    }
  }, [pathname, searchParams])
  return null
}

export function UnlistedProp({ title }) {
  const pathname = usePathname()
  const searchParams = useSearchParams()
  useEffect(() => {
    const onComplete = () => report(title)
    navigationEvents.on('routeChangeComplete', onComplete)
    return () => navigationEvents.off('routeChangeComplete', onComplete)
    // eslint-disable-next-line react-hooks/exhaustive-deps
  }, [pathname, searchParams])
  return null
}

export function LosesItsDirective() {
  useEffect(() => {
    // Failed navigations too.
    navigationEvents.on('routeChangeError', report)
    return () => navigationEvents.off('routeChangeError', report)
  }, [])
  return null
}

export function NeedsNoDirective() {
  useEffect(() => {
    navigationEvents.on('routeChangeComplete', (url) => report(url))
  }, [])
  return null
}
