import { useState, type ReactNode } from 'react'

export function Menu({ children }: { children: ReactNode }) {
  const [isOpen, setOpen] = useState(false)
  return (
    <>
      <button onClick={() => setOpen(true)}>Open</button>
      {isOpen && children}
    </>
  )
}

Menu.Item = function Item({ label }: { label: string }) {
  return <p>{label}</p>
}
