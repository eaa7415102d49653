'use client'

import { useSearchParams } from 'next/navigation'

export function SearchBox() {
  const params = useSearchParams()
  return <input name="q" defaultValue={params.get('q') ?? ''} />
}
