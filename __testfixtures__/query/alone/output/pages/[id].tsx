import { useRouter } from 'next/router'
import { useParams } from 'next/navigation'
import { useEffect } from 'react'

export default function Page() {
  const router = useRouter()
  const id = useParams()?.id
  useEffect(() => console.log(id, router.pathname), [router, id])
  return null
}
