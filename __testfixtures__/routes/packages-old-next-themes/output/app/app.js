'use client'

import { ThemeProvider } from 'next-themes'
import { ThemeScript } from '../lib/app-router/theme-script'

export default function App({ children }) {
  return (
    <ThemeProvider attribute="class" disableTransitionOnChange>
      <ThemeScript attribute="class" />
      {children}
    </ThemeProvider>
  )
}
