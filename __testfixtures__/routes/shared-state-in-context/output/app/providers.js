'use client'

import { useState } from 'react'
import { BasketProvider } from '../components/basket'
import { VisitorProvider } from '../components/visitor'

// Wraps every page, in the place of pages/_app.
export default function Providers({ children }) {
  const [coupon, setCoupon] = useState(null)
  return (
    <VisitorProvider>
      <BasketProvider>{children}</BasketProvider>
    </VisitorProvider>
  )
}
