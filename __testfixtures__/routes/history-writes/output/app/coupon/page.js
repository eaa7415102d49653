'use client'

import { useEffect } from 'react'
import { useSafeSearchParams } from '../../lib/navigation/query'

export default function Coupon() {
  const code = useSafeSearchParams().get('code')
  useEffect(() => {
    if (code) window.history.replaceState(window.history.state, '', '/coupon')
  }, [code])
  return <h1>Coupon: {code ?? 'none'}</h1>
}
