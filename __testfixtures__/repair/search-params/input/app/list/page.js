'use client'

import { useSearchParams } from 'next/navigation'

export default function List() {
  const order = useSearchParams().get('order') ?? 'name'
  return <h1>By {order}</h1>
}
