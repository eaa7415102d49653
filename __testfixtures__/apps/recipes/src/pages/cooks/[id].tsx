import { useRouter } from 'next/router'
import { useEffect, useState } from 'react'
import { Byline } from '@/components'
import type { Cook } from '@/types'

export default function CookPage() {
  const router = useRouter()
  const [cook, setCook] = useState<Cook>()

  useEffect(() => {
    if (!router.query.id) return
    fetch(`/api/cooks/${router.query.id}`)
      .then((response) => response.json())
      .then(setCook)
  }, [router.query])

  return (
    <>
      <h1>{cook ? `${cook.name} of ${cook.town}` : 'Loading…'}</h1>
      <Byline />
      <button onClick={() => router.push('/recipes')}>See all recipes</button>
    </>
  )
}
