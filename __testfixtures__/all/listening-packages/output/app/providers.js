'use client'

import { GoogleAnalytics } from 'nextjs-google-analytics'
import NextNProgress from 'nextjs-progressbar'

// Wraps every page, in the place of pages/_app.
export default function Providers({ children }) {
  return (
    <>
      <NextNProgress color="#555" options={{ showSpinner: false }} />
      <GoogleAnalytics trackPageViews />
      {children}
    </>
  )
}
