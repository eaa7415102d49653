'use client'

import { useParams, usePathname, useRouter, useSearchParams } from 'next/navigation'
import { useCallback, useEffect, useState } from 'react'
import { useFilters } from 'filters'

export default function Order() {
  const params = useParams()
  const search = useSearchParams()
  const { replace } = useRouter()
  const filters = useFilters()
  const [order, setOrder] = useState(null)

  useEffect(() => {
    fetch(`/api/orders/${params.id}`).then(setOrder)
    // eslint-disable-next-line react-hooks/exhaustive-deps
  }, [])

  useEffect(() => {
    if (!search.get('tab')) replace('?tab=items')
  }, [search])

  useEffect(() => {
    fetch(`/api/orders/${params.id}/seen`, { method: 'POST' }).then(setOrder)
  }, [])

  useEffect(() => console.log(search.get('tab'), filters.status), [search])

  const next = useCallback(() => fetch(`/api/next/${params.id}`), [])
  useEffect(() => {
    next().then(({ url }) => replace(url))
  }, [next])

  useEffect(() => {
    fetch(`/api/notes/${late}`).then(setOrder)
  }, [])
  const late = params.id

  const pathname = usePathname()
  useEffect(() => {
    fetch(`/api/orders/${params.id}`).then(setOrder, () => replace('/'))
  }, [pathname])

  return <p>{order}</p>
}
