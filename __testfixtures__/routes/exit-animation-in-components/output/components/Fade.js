import { AnimatePresence as Presence, motion } from 'framer-motion'
import { usePathname } from 'next/navigation'
import { useState } from 'react'
import { WithoutExit } from '../lib/app-router/without-exit'

export function Fade({ children }) {
  const [isOpen, setIsOpen] = useState(true)
  const pathname = usePathname()
  return (
    <div onClick={() => setIsOpen(false)}>
      <Presence>{isOpen && <motion.aside key={pathname} exit={{ opacity: 0 }} />}</Presence>
      <Presence initial={false} mode="wait">
        <WithoutExit>
          <motion.main key={pathname} animate={{ opacity: 1 }} exit={{ opacity: 0 }}>
            {children}
          </motion.main>
        </WithoutExit>
      </Presence>
    </div>
  )
}
