import { createContext, useContext, useEffect, useState } from 'react'

const Badge = createContext(false)

export function BadgeProvider({ children }) {
  const [hasBadge, setHasBadge] = useState(false)
  useEffect(() => setHasBadge(document.cookie.includes('badge=')), [])
  return <Badge.Provider value={hasBadge}>{children}</Badge.Provider>
}

export const useBadge = () => useContext(Badge)
