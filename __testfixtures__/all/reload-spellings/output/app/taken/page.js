'use client'

import { useRouter } from 'next/navigation'
import { useCallback } from 'react'

export default function Taken() {
  const { refresh } = useRouter()
  const update = useCallback(() => {
    refresh()
  }, [refresh])
  return <button onClick={update}>Update</button>
}
