import type { NextRouter } from 'next/router'
import type { ReactNode } from 'react'
import Menu from './Menu'

interface Props {
  router: NextRouter
  children: ReactNode
}

export function Frame({ router, children }: Props) {
  return (
    <main>
      <Menu navigation={router} />
      {children}
    </main>
  )
}
