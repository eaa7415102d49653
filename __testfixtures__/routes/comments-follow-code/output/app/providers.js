// Copyright the Harbour Trust. MIT licence.
'use client'

import { Footer } from '../components/footer'

// Wraps every page, in the place of pages/_app.
export default function Providers({ children }) {
  return (
    <>
      {children}
      <Footer />
    </>
  )
}
