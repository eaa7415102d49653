'use client'

import { usePathname } from 'next/navigation'
import { CSSTransition, SwitchTransition } from 'react-transition-group'

export function Slide({ children }) {
  const pathname = usePathname()
  return (
    <SwitchTransition key={pathname}>
      <CSSTransition key={pathname} timeout={200} classNames="slide">
        <div>{children}</div>
      </CSSTransition>
    </SwitchTransition>
  )
}
