'use client'

import { Theme } from '../components/theme'

export default function Site({ children }) {
  return <Theme value={{ name: 'dusk' }}>{children}</Theme>
}
