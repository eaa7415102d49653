import { useState } from 'react'
import { BasketProvider } from '../components/basket'
import { VisitorProvider } from '../components/visitor'

export default function App({ Component, pageProps }) {
  const [coupon, setCoupon] = useState(null)
  return (
    <VisitorProvider>
      <BasketProvider>
        <Component {...pageProps} coupon={coupon} setCoupon={setCoupon} />
      </BasketProvider>
    </VisitorProvider>
  )
}
