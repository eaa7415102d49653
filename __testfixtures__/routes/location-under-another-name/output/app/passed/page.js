'use client'

import { useCurrentUrl } from '../../lib/navigation/current-url'

const searchOf = (address) => address.search

export default function Passed() {
  const currentUrl = useCurrentUrl()
  return <p>{typeof window === 'undefined' ? '' : searchOf(currentUrl)}</p>
}
