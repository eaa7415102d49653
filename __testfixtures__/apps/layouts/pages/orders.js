import { useState } from 'react'
import { Account, inSite } from '../components/frames'

export default function Orders() {
  const [address] = useState(() => (typeof window === 'undefined' ? '' : window.location.pathname))
  return <h1 onClick={() => (window.shared = address)}>Orders</h1>
}

Orders.getLayout = (page) => inSite(<Account>{page}</Account>)
