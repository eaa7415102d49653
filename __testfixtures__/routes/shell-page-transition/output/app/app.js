'use client'

import { AnimatePresence as Presence } from 'framer-motion'

export default function App({ children }) {
  return <Presence mode="wait">{children}</Presence>
}
