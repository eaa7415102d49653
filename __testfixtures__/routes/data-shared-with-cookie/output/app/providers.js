'use client'

import { usePageProps } from '../lib/app-router/page-props'

// Wraps every page, in the place of pages/_app.
export default function Providers({ children }) {
  const pageProps = usePageProps()
  return (
    <main className={pageProps.cookie?.includes('dark') ? 'dark' : 'light'}>
      {children}
    </main>
  )
}
