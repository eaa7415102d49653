'use client'

import { useRouter } from 'next/navigation'

export default function Board() {
  const router = useRouter()
  return <button onClick={() => router.refresh()}>Update</button>
}
