'use client'

import { Fade } from '../components/Fade'

// Wraps every page, in the place of pages/_app.
export default function Providers({ children }) {
  return <Fade>{children}</Fade>
}
