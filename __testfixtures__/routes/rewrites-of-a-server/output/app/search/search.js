'use client'

import { useSearchParams } from 'next/navigation'

export default function Page() {
  return <h1>{useSearchParams().get('q')}</h1>
}
