'use client'

import { useEffect, useState } from 'react'
import { Share } from '../../components/Share'
import { queryParam } from '../../lib/query'
import { useCurrentUrl } from '../../lib/navigation/current-url'

export default function Post() {
  const currentUrl = useCurrentUrl()
  const [tab] = useState(() => {
    if (typeof window === 'undefined') return null
    const { search } = currentUrl
    return new URLSearchParams(search).get('tab')
  })
  useEffect(() => {
    console.log(window.location.pathname, queryParam('from'))
  }, [])
  const copy = () => navigator.clipboard.writeText(location.href)
  return (
    <main data-tab={tab}>
      <Share title="Post" />
      <button onClick={copy}>Copy</button>
    </main>
  )
}
