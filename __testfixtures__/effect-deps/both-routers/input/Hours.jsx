'use client'

import { useParams, useSearchParams } from 'next/navigation'
import { useEffect } from 'react'

export function Hours() {
  const params = useParams()
  const search = useSearchParams()

  useEffect(() => console.log(params.shop), [params])

  useEffect(() => {
    if (!search) return
    console.log(search.get('day'))
  }, [search])

  return null
}
