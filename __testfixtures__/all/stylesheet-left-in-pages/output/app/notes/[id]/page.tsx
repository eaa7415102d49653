'use client'

import { useParams } from 'next/navigation'

export default function Note() {
  const id = decodeURIComponent(useParams<{ id: string }>().id)
  return <h1>Note {id}</h1>
}
