'use client'

import { navigationEvents } from '../lib/navigation/events'

navigationEvents.on('routeChangeStart', (url) => console.log(url))

export default function App({ children }) {
  return children
}
