'use client'

import type { AppProps } from 'next/app'
import type { ReactNode } from 'react'
import { IsPhone } from '../device'

// Wraps every page, in the place of pages/_app.
export default function Providers({
  children,
  pageProps,
}: {
  children: ReactNode
  pageProps: AppProps['pageProps']
}) {
  return (
    <IsPhone.Provider value={pageProps.isPhone}>{children}</IsPhone.Provider>
  )
}
