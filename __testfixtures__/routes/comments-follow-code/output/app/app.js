// Copyright the Harbour Trust. MIT licence.
'use client'

import { Footer } from '../components/footer'

export default function App({ children }) {
  return (
    <>
      {children}
      <Footer />
    </>
  )
}
