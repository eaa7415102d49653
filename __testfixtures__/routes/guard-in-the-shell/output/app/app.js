'use client'

import { Member } from 'member-area'
import { StoreProvider } from 'some-store'

export default function App({ children }) {
  return (
    <StoreProvider>
      <Member>{children}</Member>
    </StoreProvider>
  )
}
