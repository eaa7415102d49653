'use client'

import { useEffect } from 'react'

export default function Preload() {
  useEffect(() => {
    import('../../components/Chart')
  }, [])
  return <h1>Preload</h1>
}
