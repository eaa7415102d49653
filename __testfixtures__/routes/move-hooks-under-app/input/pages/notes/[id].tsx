import Link from 'next/link'
import { useRouter } from 'next/router'
import { useEffect, useState } from 'react'

export default function Note() {
  const router = useRouter()
  const [title, setTitle] = useState('')
  useEffect(() => setTitle(`Note ${router.query.id}`), [router.query])
  return <Link href="/" onClick={() => router.replace(router.asPath)}>{title}</Link>
}
