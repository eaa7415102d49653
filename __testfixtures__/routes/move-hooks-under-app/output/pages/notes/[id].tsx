import Link from 'next/link'
import { useParams, useRouter } from 'next/navigation'
import { useEffect, useState } from 'react'
import { useAsPath } from '../../lib/navigation/query'

export default function Note() {
  const router = useRouter()
  const id = useParams()?.id
  const asPath = useAsPath()
  const [title, setTitle] = useState('')
  useEffect(() => setTitle(`Note ${id}`), [id])
  return <Link href="/" onClick={() => router.replace(asPath)}>{title}</Link>
}
