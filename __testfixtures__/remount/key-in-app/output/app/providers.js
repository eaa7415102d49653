'use client'

import { Fragment } from 'react'
import { useAsPath } from '../lib/navigation/query'

// Wraps every page, in the place of pages/_app.
export default function Providers({ children }) {
  const asPath = useAsPath()
  return <Fragment key={asPath}>{children}</Fragment>
}
