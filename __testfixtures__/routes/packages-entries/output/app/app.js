'use client'

import { NuqsAdapter } from 'nuqs/adapters/next/app'

export default function App({ children }) {
  return <NuqsAdapter>{children}</NuqsAdapter>
}
