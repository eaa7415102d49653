'use client'

import { useRouter } from '../../../lib/navigation/router'
import { useIsReady, useQueryValue } from '../../../lib/navigation/query'

export default function Plant() {
  const router = useRouter()
  const isReady = useIsReady()
  const slug = useQueryValue('slug')
  const tab = useQueryValue('tab') ?? 'care'
  if (!isReady) return null

  return (
    <main>
      <h1>{slug}</h1>
      <button onClick={() => router.push({ pathname: '/plants', query: { like: slug } }, { scroll: false })}>{tab}</button>
      <button onClick={() => router.replace('?tab=soil', { shallow: true })}>Soil</button>
      <button onClick={() => router.refresh()}>Refresh</button>
      <button onClick={() => window.location.reload()}>Reload</button>
    </main>
  )
}
