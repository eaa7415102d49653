'use client'

import { useMemo } from 'react'
import { useAsPath } from '../../lib/navigation/query'
import { useCurrentUrl } from '../../lib/navigation/current-url'

export default function Comments() {
  const currentUrl = useCurrentUrl()
  const asPath = useAsPath()
  const marked = useMemo(
    () => (typeof window === 'undefined' ? '' : currentUrl.hash),
    [asPath],
  )
  return <p>{marked}</p>
}
