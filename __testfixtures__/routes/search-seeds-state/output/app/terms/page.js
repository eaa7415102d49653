'use client'

import { useSafeSearchParams } from '../../lib/navigation/query'

export default function Terms() {
  return <h1>Part {useSafeSearchParams().get('part')}</h1>
}
