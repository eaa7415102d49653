'use client'

// Wraps every page, in the place of pages/_app.
export default function Providers({ children, menu }) {
  return (
    <>
      <nav>{menu.join(' | ')}</nav>
      {children}
    </>
  )
}
