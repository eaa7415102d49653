'use client'

import { useState } from 'react'
import { GivenProps } from '../lib/app-router/given-props'

export default function App({ children }) {
  const [unit] = useState('m')
  return (
    <GivenProps value={{ unit }}>
      <header>Tides</header>
      {children}
    </GivenProps>
  )
}
