'use client'

import { useUser } from './frame'

export function Auth({ role, children }) {
  const user = useUser()
  return user && (!role || user.role === role) ? children : <p>Sign in</p>
}
