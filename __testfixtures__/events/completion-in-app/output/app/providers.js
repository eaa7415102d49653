'use client'

import { count } from '../lib/stats'
import { useRouteChangeComplete } from '../lib/navigation/route-change'

const isLive = process.env.NODE_ENV === 'production'

// Wraps every page, in the place of pages/_app.
const Providers = ({ children }) => {
  // Only where it counts.
  useRouteChangeComplete((url) => {
    if (isLive) {
      count(url)
    }
  })
  useRouteChangeComplete(count)
  return children
}

export default Providers
