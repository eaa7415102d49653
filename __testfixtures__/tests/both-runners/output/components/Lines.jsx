'use client'

import { usePathname, useRouter } from 'next/navigation'
import { useSafeSearchParams } from '../lib/navigation/query'

export default function Lines() {
  const router = useRouter()
  const pathname = usePathname()
  const line = useSafeSearchParams().get('line') ?? 'none'
  return (
    <button title={pathname} onClick={() => router.push('/?line=7')}>
      Line {line}
    </button>
  )
}
