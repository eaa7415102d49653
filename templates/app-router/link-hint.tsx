'use client'

// Render it inside a <Link>. While that link's page is slow to arrive, it draws a line along the link's lower edge.
import { useLinkStatus } from 'next/link'
import { useEffect, useRef } from 'react'
import type { ReactNode } from 'react'

const DELAY_MS = 150
const THICKNESS = 3

export function LinkHint(): ReactNode {
  return useLinkStatus().pending ? <Line /> : null
}

function Line(): ReactNode {
  const ref = useRef<HTMLSpanElement>(null)

  useEffect(() => {
    const timer = setTimeout(() => ref.current && show(ref.current), DELAY_MS)
    return () => clearTimeout(timer)
  }, [])

  return (
    <span
      ref={ref}
      aria-hidden="true"
      data-link-hint=""
      style={{ position: 'absolute', height: THICKNESS, background: 'currentColor', visibility: 'hidden' }}
    />
  )
}

/** Measures the link, since giving it `position: relative` could move what it holds. */
function show(line: HTMLElement): void {
  const link = line.closest('a')?.getBoundingClientRect()
  if (!link) return
  line.style.width = `${link.width}px`
  const own = line.getBoundingClientRect()
  line.style.transform = `translate(${link.left - own.left}px, ${link.bottom - own.bottom}px)`
  line.style.visibility = 'visible'
  if (window.matchMedia('(prefers-reduced-motion: reduce)').matches) return
  line.animate({ opacity: [1, 0.25] }, { duration: 600, direction: 'alternate', iterations: Infinity })
}
