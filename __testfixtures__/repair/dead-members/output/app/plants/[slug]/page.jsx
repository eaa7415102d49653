'use client'

import { useParams, useSearchParams } from 'next/navigation'
import { useRouter } from '../../../lib/navigation/router'
import { useIsReady } from '../../../lib/navigation/query'
import { withQuery } from '../../../lib/navigation/url'

export default function Plant() {
  const router = useRouter()
  const isReady = useIsReady()
  const slug = decodeURIComponent(useParams().slug)
  const tab = useSearchParams().get('tab') ?? 'care'
  if (!isReady) return null

  return (
    <main>
      <h1>{slug}</h1>
      <button onClick={() => router.push(withQuery('/plants', { like: slug }), { scroll: false })}>{tab}</button>
      <button onClick={() => router.replace('?tab=soil', { shallow: true })}>Soil</button>
      <button onClick={() => router.refresh()}>Refresh</button>
      <button onClick={() => window.location.reload()}>Reload</button>
    </main>
  )
}
