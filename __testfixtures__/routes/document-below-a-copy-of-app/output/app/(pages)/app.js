'use client'

import { useEffect } from 'react'

export default function App({ children }) {
  useEffect(() => console.log('ready'), [])
  return (
    <>
      <aside>Old look</aside>
      {children}
    </>
  )
}
