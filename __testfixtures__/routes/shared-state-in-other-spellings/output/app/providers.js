'use client'

import { TabProvider, WishesProvider } from '../state'

// Wraps every page, in the place of pages/_app.
export default function Providers({ children }) {
  return (
    <TabProvider>
      <WishesProvider>{children}</WishesProvider>
    </TabProvider>
  )
}
