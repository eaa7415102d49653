import { useEffect, useState } from 'react'

export default function Drawer({ children }) {
  const [isOpen, setIsOpen] = useState(false)
  useEffect(() => setIsOpen(false), [children])
  return <div data-open={isOpen} onClick={() => setIsOpen(true)}>{children}</div>
}
