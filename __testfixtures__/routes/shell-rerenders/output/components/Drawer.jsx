import { useEffect, useState } from 'react'
import { usePathname } from 'next/navigation'

export default function Drawer({ children }) {
  const pathname = usePathname()
  const [isOpen, setIsOpen] = useState(false)
  useEffect(() => setIsOpen(false), [children, pathname])
  return <div data-open={isOpen} onClick={() => setIsOpen(true)}>{children}</div>
}
