'use client'

import { useParams } from 'next/navigation'

export default function Draft() {
  const id = decodeURIComponent(useParams<{ id: string }>().id)
  return <button onClick={() => localStorage.removeItem(`draft-${id}`)}>Discard</button>
}
