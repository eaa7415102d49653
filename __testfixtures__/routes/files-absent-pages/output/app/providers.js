'use client'

// Wraps every page, in the place of pages/_app.
export default function Providers({ children }) {
  return <main id="shell">{children}</main>
}
