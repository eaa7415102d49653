import { useEffect, useState } from 'react'

export default function Faq() {
  const [isMounted, setMounted] = useState(false)
  useEffect(() => setMounted(true), [])
  if (isMounted && window.location.hash === '#open') return <h1>Open</h1>
  return <h1>Closed</h1>
}
