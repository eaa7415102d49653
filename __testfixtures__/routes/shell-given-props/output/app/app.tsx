'use client'

import { useState, type ReactNode } from 'react'
import { GivenProps } from '../lib/app-router/given-props'

export default function App({ children }: { children: ReactNode }) {
  const [cart, setCart] = useState<string[]>([])
  const add = (item: string) => setCart([...cart, item])
  return (
    <GivenProps value={{ cart, onAdd: add }}>
      <main>{children}</main>
    </GivenProps>
  )
}
