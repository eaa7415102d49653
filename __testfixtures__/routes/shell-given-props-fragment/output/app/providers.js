'use client'

import { useState } from 'react'
import { GivenProps } from '../lib/app-router/given-props'

// Wraps every page, in the place of pages/_app.
export default function Providers({ children }) {
  const [unit] = useState('m')
  return (
    <GivenProps value={{ unit }}>
      <header>Tides</header>
      {children}
    </GivenProps>
  )
}
