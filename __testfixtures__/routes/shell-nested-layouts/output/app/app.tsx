'use client'

import { type ReactNode } from 'react'
import { Currency } from '../lib/currency'

export default function App({ children }: { children: ReactNode }) {
  return <Currency.Provider value="GBP">{children}</Currency.Provider>
}
