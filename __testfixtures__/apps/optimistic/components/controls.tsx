'use client'

import Link from 'next/link'
import { useRouter, useSelectedLayoutSegment } from 'next/navigation'
import { useTransition } from 'react'

export function Controls() {
  const router = useRouter()
  const segment = useSelectedLayoutSegment()
  const [, startTransition] = useTransition()
  return (
    <aside>
      <button onClick={() => startTransition(() => router.push('/about'))}>Push</button>
      <Link href="/notes/2" prefetch={false} data-selected={segment === 'notes'}>
        Section
      </Link>
    </aside>
  )
}
