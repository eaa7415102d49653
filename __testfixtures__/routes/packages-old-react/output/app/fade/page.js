'use client'

import { useRef } from 'react'
import { CSSTransition } from 'react-transition-group'

export default function Fade() {
  const node = useRef(null)
  return (
    <CSSTransition nodeRef={node} timeout={200}>
      <p ref={node} />
    </CSSTransition>
  )
}
