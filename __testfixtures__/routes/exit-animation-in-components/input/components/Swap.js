import { AnimatePresence, motion } from 'framer-motion'

export const Swap = ({ id, children }) => (
  <AnimatePresence>
    <motion.div key={id}>{children}</motion.div>
  </AnimatePresence>
)
