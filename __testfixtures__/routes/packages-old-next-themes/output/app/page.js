'use client'

import { useRoutePattern } from '../lib/navigation/route'

export default function Home() {
  return <p>{useRoutePattern()}</p>
}
