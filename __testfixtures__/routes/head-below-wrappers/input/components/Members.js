import { useState } from 'react'

export function Members({ children }) {
  const [user] = useState(null)
  if (!user) children = <p>Sign in first.</p>
  return <main>{children}</main>
}
