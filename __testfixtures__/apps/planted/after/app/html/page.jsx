'use client'

import { useEffect, useState } from 'react'

export default function Offers() {
  const [isMounted, setMounted] = useState(false)
  useEffect(() => setMounted(true), [])
  return isMounted && <a href="/title">Half price this week</a>
}
