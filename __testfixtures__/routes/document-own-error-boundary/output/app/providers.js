'use client'

import Boundary from '../components/Boundary'
// Wraps every page, in the place of pages/_app.
export default function Providers({ children }) {
  return <Boundary>{children}</Boundary>
}
