'use client'

import { useSearchParams } from 'next/navigation'
import { useEffect, useState } from 'react'

export function Verify() {
  const code = useSearchParams().get('code')
  const [hasFailed, setFailed] = useState(false)
  useEffect(() => {
    if (!code) setFailed(true)
  }, [code])
  return <p>{hasFailed ? 'No code' : 'Checking'}</p>
}
