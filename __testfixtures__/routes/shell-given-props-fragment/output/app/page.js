'use client'

import { useGivenProps } from '../lib/app-router/given-props'

export default function Home() {
  const { unit } = useGivenProps()
  return <p>2 {unit}</p>
}
