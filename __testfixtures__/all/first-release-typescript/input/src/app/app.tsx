'use client'

import type { ReactNode } from 'react'
import { useNavigationEvents } from '../lib/navigation/events'

export default function App({ children }: { children: ReactNode }) {
  const count = (url: string) => console.log('visit', url)
  useNavigationEvents({ onComplete: count })
  return children
}
