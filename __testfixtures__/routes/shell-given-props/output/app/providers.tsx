'use client'

import { useEffect, useState, type ReactNode } from 'react'
import { GivenProps } from '../lib/app-router/given-props'

// Wraps every page, in the place of pages/_app.
export default function Providers({ children }: { children: ReactNode }) {
  const [cart, setCart] = useState<string[]>([])
  useEffect(() => setCart(sessionStorage.getItem('cart')?.split(',') ?? []), [])
  const add = (item: string) => setCart([...cart, item])
  return (
    <GivenProps value={{ cart, onAdd: add }}>
      <main>{children}</main>
    </GivenProps>
  )
}
