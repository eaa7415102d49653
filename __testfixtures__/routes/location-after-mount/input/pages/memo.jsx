import { useRouter } from 'next/router'
import { useMemo } from 'react'

export default function Comments() {
  const { asPath } = useRouter()
  const marked = useMemo(() => (typeof window === 'undefined' ? '' : window.location.hash), [asPath])
  return <p>{marked}</p>
}
