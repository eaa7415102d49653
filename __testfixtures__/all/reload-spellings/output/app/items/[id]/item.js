'use client'

import { useRouter } from 'next/navigation'

export default function Item({ now }) {
  const router = useRouter()
  function update() {
    router.refresh()
  }
  return <button onClick={update}>{now}</button>
}
