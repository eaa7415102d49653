'use client'

// For a `template` file: the page beside it starts afresh on every change of URL, like `key={router.asPath}` did.
import { useSelectedLayoutSegments } from 'next/navigation'
import { Fragment } from 'react'
import type { ReactNode } from 'react'
import { useAsPath } from '../navigation/query'

export function Remount({ children }: { children: ReactNode }): ReactNode {
  const url = useAsPath()
  // A template also wraps the routes in the folders below it, and those keep their state.
  const isOwnPage = !useSelectedLayoutSegments()?.length
  return <Fragment key={isOwnPage ? url : 'below'}>{children}</Fragment>
}
