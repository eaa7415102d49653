'use client'

import { useParams, useSearchParams } from 'next/navigation'
import { useCallback, useEffect, useState } from 'react'

export function Stock({ unit }) {
  const { sku } = useParams()
  const [stock, setStock] = useState(null)

  const load = useCallback(async (signal) => {
    const response = await fetch(`/api/stock/${sku}`, { signal })
    setStock(await response.json())
  }, [sku])

  useEffect(() => {
    const controller = new AbortController()
    load(controller.signal).catch((error) => {
      if (!controller.signal.aborted) throw error
    })
    return () => controller.abort()
  }, [load])

  return <p>{[stock, unit]}</p>
}

export function Price({ currency }) {
  const { sku } = useParams()
  const searchParams = useSearchParams()
  const coupon = searchParams.get('coupon')
  const [price, setPrice] = useState(null)
  const url = `/api/price/${sku}?at=${Date.now()}`

  useEffect(() => {
    const query = new URLSearchParams({ currency })
    if (coupon) query.set('coupon', coupon)
    const controller = new AbortController()
    fetch(`${url}&${query}`, { signal: controller.signal })
      .then((response) => response.json())
      .then(setPrice)
      .catch((error) => {
        if (!controller.signal.aborted) throw error
      })
    return () => controller.abort()
  }, [currency, coupon, sku])

  return <p>{price}</p>
}

export function Matches() {
  const searchParams = useSearchParams()
  const [matches, setMatches] = useState([])

  useEffect(() => {
    const controller = new AbortController()
    fetch(`/api/matches?${searchParams}`, { signal: controller.signal })
      .then((response) => response.json())
      .then(setMatches)
      .catch((error) => {
        if (!controller.signal.aborted) throw error
      })
    return () => controller.abort()
  }, [searchParams])

  return <p>{matches}</p>
}
