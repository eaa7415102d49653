'use client'

// A bar at the top of the window while a link, a push, Back or Forward is slow to arrive.
// Render it once in the root layout. It hears the Link and useRouter of the navigation helpers.
import { useEffect, useRef, useState } from 'react'
import type { CSSProperties, ReactNode } from 'react'
import { navigationEvents } from '../navigation/events'

const DELAY_MS = 150

const BAR: CSSProperties = {
  position: 'fixed',
  top: 0,
  left: 0,
  zIndex: 2147483647,
  width: '100%',
  height: 3,
  margin: 0,
  background: 'var(--navigation-loader-color, #2563eb)',
  transformOrigin: 'left',
  pointerEvents: 'none',
}

export function NavigationLoader(): ReactNode {
  const [isShown, setIsShown] = useState(false)

  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined
    const start = (): void => {
      clearTimeout(timer)
      timer = setTimeout(() => setIsShown(true), DELAY_MS)
    }
    const stop = (): void => {
      clearTimeout(timer)
      setIsShown(false)
    }
    navigationEvents.on('routeChangeStart', start)
    navigationEvents.on('routeChangeComplete', stop)
    navigationEvents.on('routeChangeError', stop)
    return () => {
      clearTimeout(timer)
      navigationEvents.off('routeChangeStart', start)
      navigationEvents.off('routeChangeComplete', stop)
      navigationEvents.off('routeChangeError', stop)
    }
  }, [])

  return isShown ? <Bar /> : null
}

function Bar(): ReactNode {
  const ref = useRef<HTMLDivElement>(null)

  useEffect(() => {
    if (window.matchMedia('(prefers-reduced-motion: reduce)').matches) return
    const growth = { transform: ['scaleX(0.1)', 'scaleX(0.95)'] }
    ref.current?.animate(growth, { duration: 8000, easing: 'cubic-bezier(0.1, 0.8, 0.2, 1)', fill: 'forwards' })
  }, [])

  return <div ref={ref} role="progressbar" aria-label="Loading" data-navigation-loader="" style={BAR} />
}
