'use client'

// Wraps every page, in the place of pages/_app.
export default function Providers({ children, user }) {
  return (
    <>
      <header>{user}</header>
      {children}
    </>
  )
}
