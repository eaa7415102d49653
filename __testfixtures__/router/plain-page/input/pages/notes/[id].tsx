import { useRouter } from 'next/router'
import { useEffect, useState } from 'react'

export default function Note() {
  const router = useRouter()
  const [title, setTitle] = useState('')

  useEffect(() => {
    if (!router.isReady) return
    setTitle(`Note ${router.query.id}`)
  }, [router.isReady, router.query])

  return <button onClick={() => router.push('/notes')}>{title}</button>
}
