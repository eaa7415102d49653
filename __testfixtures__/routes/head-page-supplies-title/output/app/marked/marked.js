'use client'

import { useEffect } from 'react'

export default function Marked() {
  useEffect(() => {
    document.title += '!'
  }, [])
  return <title>Trams</title>
}
