'use client'

import type { NextPage } from 'next'
import { useGivenProps } from '../../lib/app-router/given-props'

const Cart: NextPage = () => {
  const { cart } = useGivenProps<{ cart: string[] }>()
  return <p>{cart.length}</p>
}

export default Cart
