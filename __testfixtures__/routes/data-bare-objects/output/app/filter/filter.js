'use client'

import { useState } from 'react'

export default function Filter({ filter }) {
  const [size] = useState(filter.size)
  return <h1>Size {size}</h1>
}
