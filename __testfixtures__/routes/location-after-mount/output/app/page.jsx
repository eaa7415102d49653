'use client'

import { useEffect, useState } from 'react'

export default function Home() {
  const [isMounted, setMounted] = useState(false)
  useEffect(() => setMounted(true), [])
  return <details open={isMounted && window.location.hash === '#top'}>Text</details>
}
