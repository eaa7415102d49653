'use client'

export default function App({ children, user }) {
  return (
    <>
      <header>{user}</header>
      {children}
    </>
  )
}
