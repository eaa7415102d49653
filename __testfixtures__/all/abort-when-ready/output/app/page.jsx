'use client'

import { useEffect, useState } from 'react'
import { useIsReady, useSafeSearchParams } from '../lib/navigation/query'

export default function Search() {
  const q = useSafeSearchParams().get('q') ?? undefined
  const isReady = useIsReady()
  const [state, setState] = useState({ status: 'idle' })

  useEffect(() => {
    if (!isReady) return
    const controller = new AbortController()
    setState({ status: 'loading' })
    fetch(`/api/plants?q=${q}`, { signal: controller.signal })
      .then((response) => response.json())
      .then((plants) => setState({ status: 'done', plants }))
      .catch((error) => {
        if (!controller.signal.aborted) throw error
      })
    return () => controller.abort()
  }, [isReady, q])

  return <p>{state.status}</p>
}
