'use client'

import { isValidElement, useEffect, useRef } from 'react'
import type { ReactNode } from 'react'

/**
 * Keeps AnimatePresence from waiting for the page that leaves: under app/ that is replaced at once, so its exit would
 * never end. The new page still animates in. `onExit` is called when the key of the child has changed.
 */
export function WithoutExit({ children, onExit }: { children: ReactNode; onExit?: () => void }): ReactNode {
  const key = isValidElement(children) ? children.key : null
  const shownKey = useRef(key)
  useEffect(() => {
    if (shownKey.current !== key) onExit?.()
    shownKey.current = key
  })
  return children
}
