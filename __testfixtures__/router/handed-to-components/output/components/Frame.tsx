import type { ReactNode } from 'react'
import Menu from './Menu'

interface Props {
  children: ReactNode
}

export function Frame({ children }: Props) {
  return (
    <main>
      <Menu />
      {children}
    </main>
  )
}
