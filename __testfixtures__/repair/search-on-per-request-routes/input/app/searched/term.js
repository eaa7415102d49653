'use client'

import { useSearchParams } from 'next/navigation'

export default function Term() {
  return <p>{useSearchParams().get('q')}</p>
}
