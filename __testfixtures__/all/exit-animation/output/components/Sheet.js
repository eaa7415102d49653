'use client'

import { motion } from 'framer-motion'

export default function Sheet({ children }) {
  return (
    <motion.main initial={{ opacity: 0 }} animate={{ opacity: 1 }} exit={{ opacity: 0 }} style={{ height: 4000 }}>
      {children}
    </motion.main>
  )
}
