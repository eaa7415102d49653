'use client'

import { use, useEffect, useState } from 'react'

export default function Bird({ params }: { params: Promise<{ id: string }> }) {
  const { id } = use(params)
  const [name, setName] = useState('')

  useEffect(() => {
    fetch(`/api/birds/${id}`)
      .then((response) => response.text())
      .then(setName)
  }, [params])

  return <h1>{name}</h1>
}
