'use client'

import type { ReactNode } from 'react'
import { Menu } from '../components/Menu'

// Wraps every page, in the place of pages/_app.
export default function Providers({ children }: { children: ReactNode }) {
  return (
    <>
      <Menu />
      {children}
    </>
  )
}
