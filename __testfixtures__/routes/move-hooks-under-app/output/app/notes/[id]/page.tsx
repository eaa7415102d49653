'use client'

import Link from 'next/link'
import { useParams, useRouter } from 'next/navigation'
import { useEffect, useState } from 'react'

export default function Note() {
  const router = useRouter()
  const id = decodeURIComponent(useParams<{ id: string }>()?.id ?? '')
  const [title, setTitle] = useState('')
  useEffect(() => setTitle(`Note ${id}`), [id])
  return <Link href="/" onClick={() => router.refresh()}>{title}</Link>
}
