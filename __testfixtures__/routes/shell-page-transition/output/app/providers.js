'use client'

import { AnimatePresence as Presence } from 'framer-motion'

// Wraps every page, in the place of pages/_app.
export default function Providers({ children }) {
  return <Presence mode="wait">{children}</Presence>
}
