'use client'

import { type ReactNode } from 'react'
import { Currency } from '../lib/currency'

// Wraps every page, in the place of pages/_app.
export default function Providers({ children }: { children: ReactNode }) {
  return <Currency.Provider value="GBP">{children}</Currency.Provider>
}
