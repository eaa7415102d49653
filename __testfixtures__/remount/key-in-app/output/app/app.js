'use client'

import { Fragment } from 'react'
import { useAsPath } from '../lib/navigation/query'

export default function App({ children }) {
  const asPath = useAsPath()
  return <Fragment key={asPath}>{children}</Fragment>
}
