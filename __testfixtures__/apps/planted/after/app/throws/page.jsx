'use client'

import { useEffect } from 'react'

export default function Cart() {
  useEffect(() => void setTimeout(() => window.analytics.track('cart')), [])
  return <h1>Cart</h1>
}
