'use client'

import Link from 'next/link'
import { usePathname } from 'next/navigation'
import { Fragment } from 'react'
import { AnimatePresence } from 'framer-motion'
import { WithoutExit } from '../lib/app-router/without-exit'

// Wraps every page, in the place of pages/_app.
export default function Providers({ children }) {
  const pathname = usePathname()
  return (
    <>
      <nav style={{ position: 'fixed', top: 0, zIndex: 1 }}>
        <Link id="to-pears" href="/" scroll={false}>Pears</Link>{' '}
        <Link id="to-plums" href="/plums" scroll={false}>Plums</Link>
      </nav>
      <AnimatePresence mode="wait">
        <WithoutExit onExit={() => window.scrollTo(0, 0)}>
          <Fragment key={pathname}>{children}</Fragment>
        </WithoutExit>
      </AnimatePresence>
    </>
  )
}
