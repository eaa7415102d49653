'use client'

import { useEffect, useState } from 'react'
import { useRoutePattern } from '../lib/navigation/route'

// What the pages set as static props, by route. A new page that needs one gets a row here.
const PAGE_SETTINGS = {
  '/account': { auth: true },
}

// Wraps every page, in the place of pages/_app.
export default function Providers({ children }) {
  const settings = PAGE_SETTINGS[useRoutePattern()] ?? {}
  const [signedIn, setSignedIn] = useState(false)
  useEffect(() => setSignedIn(document.cookie.includes('sid=')), [])
  if (settings.auth && !signedIn) return <h1>Please wait</h1>
  return children
}
