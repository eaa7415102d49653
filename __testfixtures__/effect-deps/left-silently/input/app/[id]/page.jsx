'use client'

import { useParams, usePathname, useSearchParams } from 'next/navigation'
import { useEffect, useMemo, useState } from 'react'
import { track } from 'analytics'

export default function Show() {
  const params = useParams()
  const pathname = usePathname()
  const search = useSearchParams()
  const { id } = params
  const [data, setData] = useState(null)
  const [isOpen, setOpen] = useState(false)
  const first = useMemo(() => search.get('from'), [])

  // Triggers.
  useEffect(() => setOpen(false), [params, search])
  useEffect(() => track(pathname, search.get('utm')), [pathname, search])
  useEffect(() => {
    fetch(`/api/${id}`).then(setData)
  }, [pathname, search])

  // The path is read, or more than loading is done.
  useEffect(() => {
    fetch(`/api/${id}?from=${pathname}`).then(setData)
  }, [pathname])
  useEffect(() => {
    track('view')
    fetch(`/api/${id}`).then(setData)
  }, [pathname])
  useEffect(() => {
    setOpen(false)
    fetch(`/api/${id}`).then(setData)
  }, [pathname])

  // The whole object is used.
  useEffect(() => track(search.toString(), search.get('q')), [search])
  useEffect(() => track({ ...params }), [params])

  // No data is loaded from a current route value.
  useEffect(() => track(id), [])
  useEffect(() => {
    fetch(`/api/${first}`).then(setData)
  }, [])
  useEffect(() => {
    console.log(pathname)
    fetch('/api/me').then(setData)
  }, [])

  return <p>{[data, isOpen]}</p>
}

export function Row({ params }) {
  useEffect(() => track(params.id), [params])
  return null
}
