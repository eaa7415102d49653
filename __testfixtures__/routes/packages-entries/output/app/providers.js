'use client'

import { NuqsAdapter } from 'nuqs/adapters/next/app'

// Wraps every page, in the place of pages/_app.
export default function Providers({ children }) {
  return <NuqsAdapter>{children}</NuqsAdapter>
}
