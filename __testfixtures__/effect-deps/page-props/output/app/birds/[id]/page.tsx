'use client'

import { use, useEffect, useState } from 'react'

export default function Bird({ params }: { params: Promise<{ id: string }> }) {
  const { id } = use(params)
  const [name, setName] = useState('')

  useEffect(() => {
    const controller = new AbortController()
    fetch(`/api/birds/${id}`, { signal: controller.signal })
      .then((response) => response.text())
      .then(setName)
      .catch((error) => {
        if (!controller.signal.aborted) throw error
      })
    return () => controller.abort()
  }, [id])

  return <h1>{name}</h1>
}
