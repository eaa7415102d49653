'use client'

import { useSafeSearchParams } from '../../lib/navigation/query'

export default function List() {
  const order = useSafeSearchParams().get('order') ?? 'name'
  return <h1>By {order}</h1>
}
