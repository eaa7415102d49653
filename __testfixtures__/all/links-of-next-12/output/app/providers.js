'use client'

import { navigationEvents } from '../lib/navigation/events'

navigationEvents.on('routeChangeStart', (url) => console.log('going to', url))

// Wraps every page, in the place of pages/_app.
export default function Providers({ children }) {
  return children
}
