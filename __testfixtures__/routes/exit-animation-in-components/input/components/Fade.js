import { AnimatePresence as Presence, motion } from 'framer-motion'
import { usePathname } from 'next/navigation'
import { useState } from 'react'

export function Fade({ children }) {
  const [isOpen, setIsOpen] = useState(true)
  const pathname = usePathname()
  return (
    <div onClick={() => setIsOpen(false)}>
      <Presence>{isOpen && <motion.aside key={pathname} exit={{ opacity: 0 }} />}</Presence>
      <Presence initial={false} mode="wait">
        <motion.main key={pathname} animate={{ opacity: 1 }} exit={{ opacity: 0 }}>
          {children}
        </motion.main>
      </Presence>
    </div>
  )
}
