'use client'

import { ThemeProvider } from 'next-themes'
import { ThemeScript } from '../lib/app-router/stored-theme'

// Wraps every page, in the place of pages/_app.
export default function Providers({ children }) {
  return (
    <ThemeProvider attribute="class" disableTransitionOnChange>
      <ThemeScript attribute="class" />
      {children}
    </ThemeProvider>
  )
}
