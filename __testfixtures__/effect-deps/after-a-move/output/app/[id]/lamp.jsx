'use client'

import { useParams, usePathname, useSearchParams } from 'next/navigation'
import { useEffect, useState } from 'react'

export default function Lamp({ token }) {
  const id = decodeURIComponent(useParams().id)
  const shade = useSearchParams().get('shade') ?? undefined
  const pathname = usePathname()
  const searchParams = useSearchParams()
  const [lamp, setLamp] = useState(null)

  useEffect(() => {
    const controller = new AbortController()
    fetch(`/api/lamps/${id}?token=${token}`, { signal: controller.signal })
      .then((response) => response.json())
      .then(setLamp)
      .catch((error) => {
        if (!controller.signal.aborted) throw error
      })
    return () => controller.abort()
  }, [id, pathname, searchParams])

  useEffect(() => {
    const controller = new AbortController()
    fetch(`/api/shades/${shade}`, { signal: controller.signal })
      .then((response) => response.json())
      .then(setLamp)
      .catch((error) => {
        if (!controller.signal.aborted) throw error
      })
    return () => controller.abort()
  }, [shade])

  return <p>{lamp}</p>
}
