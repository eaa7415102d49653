'use client'

import { useParams } from 'next/navigation'

export default function Room() {
  return <h1>Room {decodeURIComponent(useParams<{ id: string }>().id)}</h1>
}
