'use client'

import Error from 'next/error'
import { useState } from 'react'

const Closed = ({ statusCode }) => <p>Closed ({statusCode})</p>

export default function Home() {
  const [isBroken] = useState(false)
  const View = isBroken ? Error : Closed
  return <View statusCode={503} />
}
