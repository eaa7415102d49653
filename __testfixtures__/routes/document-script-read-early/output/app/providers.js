'use client'

import { Fragment } from 'react'

const region =
  typeof window === 'undefined' ? undefined : window.settings.region

// Wraps every page, in the place of pages/_app.
export default function Providers({ children }) {
  return <Fragment key={region}>{children}</Fragment>
}
