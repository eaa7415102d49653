import { useEffect, useState } from 'react'
import { Share } from '../components/Share'
import { queryParam } from '../lib/query'

export default function Post() {
  const [tab] = useState(() => {
    if (typeof window === 'undefined') return null
    const { search } = window.location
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
