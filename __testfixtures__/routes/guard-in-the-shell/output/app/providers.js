'use client'

import { Member } from 'member-area'
import { StoreProvider } from 'some-store'

// Wraps every page, in the place of pages/_app.
export default function Providers({ children }) {
  return (
    <StoreProvider>
      <Member>{children}</Member>
    </StoreProvider>
  )
}
