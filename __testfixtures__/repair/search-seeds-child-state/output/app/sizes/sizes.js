'use client'

import { useSearchParams } from 'next/navigation'
import { useState } from 'react'

function useChoice({ start }) {
  return useState(() => start.toUpperCase())
}

export default function Sizes() {
  const params = useSearchParams()
  const [size, setSize] = useChoice({ start: `${params.get('size') ?? 'm'}` })
  return <button onClick={() => setSize('L')}>{size}</button>
}
