import { useEffect, useState } from 'react'

export function Footer() {
  const [build, setBuild] = useState('')
  useEffect(() => setBuild(window.__NEXT_DATA__.buildId), [])
  return <footer>{build}</footer>
}
