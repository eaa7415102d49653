'use client'

import { Theme } from '../components/theme'

// Wraps every page, in the place of pages/_app.
export default function Providers({ children }) {
  return <Theme value="dusk">{children}</Theme>
}
