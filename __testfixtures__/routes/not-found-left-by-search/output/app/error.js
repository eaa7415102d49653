'use client'

import { RetryOnSearch } from '../lib/app-router/retry-on-search'

export default function Failed() {
  return (
    <RetryOnSearch>
      <h1>Sorry</h1>
    </RetryOnSearch>
  )
}
