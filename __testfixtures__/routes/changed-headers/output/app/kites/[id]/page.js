'use client'

import { useParams } from 'next/navigation'

export default function Kite() {
  const id = decodeURIComponent(useParams().id)
  return <h1>Kite {id}</h1>
}
