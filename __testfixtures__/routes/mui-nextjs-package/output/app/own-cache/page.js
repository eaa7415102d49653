'use client'

import createCache from '@emotion/cache'
import { CacheProvider } from '../../lib/app-router/emotion-registry'

const cache = createCache({ key: 'own' })

export default function OwnCache() {
  return <CacheProvider value={cache}>Open</CacheProvider>
}
