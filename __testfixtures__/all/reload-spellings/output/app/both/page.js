'use client'

import { useRouter } from 'next/navigation'

export default function Both() {
  const { push, refresh } = useRouter()
  return (
    <p>
      <button onClick={() => refresh()}>Update</button>
      <button onClick={() => push('/')}>Home</button>
    </p>
  )
}
