'use client'

import { usePathname } from 'next/navigation'
import { useEffect } from 'react'
import Cart from '../components/Cart'
import Drawer from '../components/Drawer'
import Nav from '../components/Nav'
import Theme from '../components/Theme'

// Wraps every page, in the place of pages/_app.
export default function Providers({ children }) {
  // Renders again on each navigation, which a layout would not.
  usePathname()
  useEffect(() => {
    window.track(location.pathname)
  })
  return (
    <>
      <Nav />
      <Theme name="site" />
      <Cart />
      <Drawer>{children}</Drawer>
    </>
  )
}
