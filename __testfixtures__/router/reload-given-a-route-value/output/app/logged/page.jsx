'use client'

import { usePathname } from 'next/navigation'

export default function Logged() {
  const pathname = usePathname()
  return (
    <button onClick={() => window.location.reload(console.log(pathname))}>
      Again
    </button>
  )
}
