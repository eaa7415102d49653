'use client'

import { useRouter } from 'next/navigation'

export default function Plant() {
  const router = useRouter()
  const { slug, tab = 'care' } = router.query
  if (!router.isReady) return null

  return (
    <main>
      <h1>{slug}</h1>
      <button onClick={() => router.push({ pathname: '/plants', query: { like: slug } }, { scroll: false })}>{tab}</button>
      <button onClick={() => router.replace('?tab=soil', undefined, { shallow: true })}>Soil</button>
      <button onClick={() => router.refresh()}>Refresh</button>
      <button onClick={() => router.reload()}>Reload</button>
    </main>
  )
}
