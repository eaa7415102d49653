'use client'

import { useState, type ReactNode } from 'react'
import { App } from './App'
// Wraps every page, in the place of pages/_app.
export default function Providers({ children }: { children: ReactNode }) {
  const [n] = useState(0)
  return (
    <App>
      <p>{n}</p>
      {children}
    </App>
  )
}
