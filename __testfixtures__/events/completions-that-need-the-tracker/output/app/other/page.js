'use client'

import Link from 'next/link'
import { useRouter } from 'next/navigation'

export default function Other() {
  const router = useRouter()
  return <Link href="/" onDoubleClick={() => router.push('/')}>Search</Link>
}
