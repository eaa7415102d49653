'use client'

import { useParams, useSearchParams } from 'next/navigation'
import { useEffect } from 'react'

export function Hours() {
  const params = useParams()
  const search = useSearchParams()
  const day = search?.get('day') ?? null

  useEffect(() => console.log(params.shop), [params?.shop])

  useEffect(() => {
    if (!search) return
    console.log(day)
  }, [day])

  return null
}
