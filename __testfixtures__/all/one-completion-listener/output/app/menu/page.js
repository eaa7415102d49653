'use client'

import { useState } from 'react'
import { useRouteChangeComplete } from '../../lib/navigation/route-change'

export default function Menu() {
  const [open, setOpen] = useState(false)

  const close = () => setOpen(false)
  useRouteChangeComplete(close)

  return <button onClick={() => setOpen(true)}>{open ? 'open' : 'closed'}</button>
}
