'use client'

import { useSafeSearchParams } from '../../lib/navigation/query'

export default function Term() {
  return <p>{useSafeSearchParams().get('q')}</p>
}
