'use client'

import type { ReactNode } from 'react'
import Theming from '../components/theming'
import { usePageProps } from '../lib/app-router/page-props'

// Wraps every page, in the place of pages/_app.
export default function Providers({ children }: { children: ReactNode }) {
  const pageProps = usePageProps()
  return (
    <Theming pageProps={pageProps} tone="dark">
      {children}
    </Theming>
  )
}
