'use client'

import { useParams, useRouter, useSearchParams } from 'next/navigation'
import { useEffect, useState } from 'react'

export default function Order() {
  const params = useParams()
  const search = useSearchParams()
  const nav = useRouter()
  const go = nav.replace
  const [order, setOrder] = useState(null)

  useEffect(() => {
    const key = 'tab'
    // Not from location.search, which is late.
    fetch(`/api/orders?tab=${search.get(key)}`).then(setOrder)
  }, [search])

  // These three are left.
  useEffect(() => {
    const { hash } = window.location
    console.log(params.id, hash)
  }, [params])

  useEffect(() => {
    if (!search.get('view')) go('?view=items')
  }, [search])

  useEffect(() => {
    const method = 'POST'
    const options = { method }
    fetch(`/api/orders/${params.id}/seen`, options).then(setOrder)
  }, [])

  return <p>{order}</p>
}
