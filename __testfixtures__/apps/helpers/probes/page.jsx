'use client'

import NextLink from 'next/link'
import { useEffect, useState, useTransition } from 'react'
import { withRouter } from '@/lib/navigation/compat-router'
import { navigationEvents, useNavigationEvents } from '@/lib/navigation/events'
import Link, { useLinkStatus } from '@/lib/navigation/link'
import { useIsFallback, useIsPreview, useLocale } from '@/lib/navigation/pages-state'
import { useRouteParams } from '@/lib/navigation/params'
import { useAsPath, useIsHydrated, useIsReady, useQueryValue, useRouteQuery, useSafeSearchParams } from '@/lib/navigation/query'
import { useRoutePattern } from '@/lib/navigation/route'
import { useRouter } from '@/lib/navigation/router'
import { record } from './record'

export const Probe = withRouter(function Probe({ side, name, stamp, router: compatRouter }) {
  const router = useRouter()
  const params = useRouteParams()
  const query = useRouteQuery()
  const tag = useQueryValue('tag')
  const pattern = useRoutePattern([`${side}/docs/[[...path]]`])
  const search = useSafeSearchParams().toString()
  const asPath = useAsPath()
  const isReady = useIsReady()
  const flags = [useIsFallback(), useIsPreview(), useLocale().isLocaleDomain]
  const [atMount] = useState({ query, asPath, isReady })
  const [firstStamp] = useState(stamp)
  const [isPending, startTransition] = useTransition()

  useEffect(() => {
    Object.assign(window, { router, compatRouter, startTransition, values: { atMount, asPath, isReady, search } })
  })
  useEffect(() => record('mounts', name), [name])
  useEffect(() => record('router', 'new'), [router])
  useEffect(() => record('params', params), [params])
  useEffect(() => record('tag', tag ?? null), [tag])
  useEffect(() => record('compat', compatRouter.asPath), [compatRouter])
  useNavigationEvents({ onComplete: (url) => record('heard', url) })

  return (
    <main>
      <h1>{name}</h1>
      <pre>{JSON.stringify({ pattern, params, query, tag, flags })}</pre>
      <output data-first={firstStamp}>{stamp}</output>
      {isPending && <p>In transition</p>}
      <Links side={side} />
      <Draft side={side} />
      <p id="far" style={{ marginTop: 3000 }} />
    </main>
  )
})

function Links({ side }) {
  return (
    <nav>
      <Link href={`${side}/static`}>static</Link>
      <Link href={`${side}/static`} replace>replace</Link>
      <Link href={`${side}/static`} onNavigate={(event) => event.preventDefault()}>prevented</Link>
      <Link href={`${side}/static`} legacyBehavior><a>legacy</a></Link>
      <Link href={`${side}/item/1`}>item</Link>
      <Link href={`${side}/item/1?page=2`} shallow>shallow</Link>
      <Link href={{ pathname: `${side}/item/[id]`, query: { id: 'a b', tag: ['x', 'y'] } }}>object</Link>
      <Link href={`${side}/item/[id]`} as={`${side}/item/7`}>as</Link>
      <Link href={`${side}/item/held`} prefetch={false}>held<Hint /></Link>
      <Link href={`${side}/item/moved`}>moved</Link>
      <Link href="/api/leave" prefetch={false}>leave</Link>
      <Link href="#part">hash</Link>
      <Link href="http://elsewhere.invalid/">external</Link>
      <NextLink href={`${side}/item/2`}>unannounced</NextLink>
      <a href="#plain">anchor</a>
    </nav>
  )
}

function Hint() {
  return <span data-pending={useLinkStatus().pending} />
}

function Draft({ side }) {
  const router = useRouter()
  const [isDirty, setIsDirty] = useState(false)
  useEffect(() => {
    if (!isDirty) return
    const { href } = location
    const refuse = () => {
      if (window.restoresUrl && location.href !== href) history.pushState('', '', href)
      navigationEvents.emit('routeChangeError')
      throw new Error('Unsaved draft')
    }
    navigationEvents.on('routeChangeStart', refuse)
    return () => navigationEvents.off('routeChangeStart', refuse)
  }, [isDirty])

  function save() {
    router.push(`${side}/static`)
    setIsDirty(false)
  }

  return (
    <p>
      <button onClick={() => setIsDirty(true)}>edit</button>
      <button onClick={save}>save</button>
      <Link href={`${side}/static`} onClick={() => setIsDirty(false)}>discard</Link>
    </p>
  )
}

export function PushOnMount({ to, shallow }) {
  const { push } = useRouter()
  useEffect(() => {
    push(to, { shallow })
  }, [push, to, shallow])
  return null
}

export function WhenReady() {
  const id = useQueryValue('id')
  return useIsHydrated() ? <h1>{id}</h1> : null
}

export function Missing() {
  // As under pages/, the first render in the browser has the real asPath, which the prerendered HTML cannot.
  const [firstAsPath] = useState(useAsPath())
  const isReady = useIsHydrated()
  return <h1>{JSON.stringify([useRoutePattern(), isReady && firstAsPath, isReady, useRouteQuery()])}</h1>
}
