'use client'

import { useHydratedParams } from '../../../../lib/navigation/hydrated-params'

function handleStored(id) {
  return localStorage.getItem(id) ?? 'empty'
}

export default function Draft() {
  const id = useHydratedParams().id
  if (!id) return null
  return <p>{handleStored(id)}</p>
}
