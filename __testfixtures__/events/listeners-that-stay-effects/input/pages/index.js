import { useRouter } from 'next/router'
import { useEffect } from 'react'
import { report } from 'reporting'

export default function DeclaredBelow() {
  const router = useRouter()
  useEffect(() => {
    router.events.on('routeChangeStart', onStart)
    return () => router.events.off('routeChangeStart', onStart)
  })
  const onStart = () => report('start')
  return null
}

export function OnlyInTheBrowser() {
  const router = useRouter()
  useEffect(() => {
    router.events.on('routeChangeComplete', window.countVisit)
    return () => router.events.off('routeChangeComplete', window.countVisit)
  }, [router.events])
  return null
}

export function CleanupDoesMore() {
  const router = useRouter()
  useEffect(() => {
    router.events.on('routeChangeError', report)
    return () => {
      report('left')
      router.events.off('routeChangeError', report)
    }
  }, [router])
  return null
}

export function UnlistedProp({ title }) {
  const router = useRouter()
  useEffect(() => {
    const onComplete = () => report(title)
    router.events.on('routeChangeComplete', onComplete)
    return () => router.events.off('routeChangeComplete', onComplete)
    // eslint-disable-next-line react-hooks/exhaustive-deps
  }, [router])
  return null
}

export function LosesItsDirective() {
  const router = useRouter()
  useEffect(() => {
    // Failed navigations too.
    router.events.on('routeChangeError', report)
    return () => router.events.off('routeChangeError', report)
    // eslint-disable-next-line react-hooks/exhaustive-deps
  }, [])
  return null
}

export function NeedsNoDirective() {
  const router = useRouter()
  useEffect(() => {
    router.events.on('routeChangeComplete', (url) => report(url))
    // eslint-disable-next-line react-hooks/exhaustive-deps
  }, [])
  return null
}
