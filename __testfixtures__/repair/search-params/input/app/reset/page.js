'use client'

import { useSearchParams } from 'next/navigation'
import { useState } from 'react'

export default function Reset() {
  const params = useSearchParams()
  const [email, setEmail] = useState(params.get('email') ?? '')
  return <input value={email} onChange={(event) => setEmail(event.target.value)} />
}
