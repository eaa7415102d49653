'use client'

import { useParams, useSearchParams } from 'next/navigation'
import { useCallback, useEffect, useState } from 'react'

export function Stock({ unit }) {
  const { sku } = useParams()
  const [stock, setStock] = useState(null)

  const load = useCallback(async () => {
    const response = await fetch(`/api/stock/${sku}`)
    setStock(await response.json())
  }, [])

  useEffect(() => {
    load()
  }, [load])

  return <p>{[stock, unit]}</p>
}

export function Price({ currency }) {
  const { sku } = useParams()
  const searchParams = useSearchParams()
  const [price, setPrice] = useState(null)
  const url = `/api/price/${sku}?at=${Date.now()}`

  useEffect(() => {
    const query = new URLSearchParams({ currency })
    const coupon = searchParams.get('coupon')
    if (coupon) query.set('coupon', coupon)
    fetch(`${url}&${query}`)
      .then((response) => response.json())
      .then(setPrice)
  }, [currency])

  return <p>{price}</p>
}

export function Matches() {
  const searchParams = useSearchParams()
  const [matches, setMatches] = useState([])

  useEffect(() => {
    fetch(`/api/matches?${searchParams}`)
      .then((response) => response.json())
      .then(setMatches)
  }, [])

  return <p>{matches}</p>
}
