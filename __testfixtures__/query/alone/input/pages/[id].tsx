import { useRouter } from 'next/router'
import { useEffect } from 'react'

export default function Page() {
  const router = useRouter()
  useEffect(() => console.log(router.query.id, router.pathname), [router])
  return null
}
