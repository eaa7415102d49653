import { useParams, useRouter } from 'next/navigation'
import { useEffect, useState } from 'react'

export default function Note() {
  const router = useRouter()
  const id = useParams()?.id
  const [title, setTitle] = useState('')

  useEffect(() => {
    if (!id) return
    setTitle(`Note ${id}`)
  }, [id])

  return <button onClick={() => router.push('/notes')}>{title}</button>
}
