'use client'

import { useParams } from 'next/navigation'
import { useIsHydrated } from '../../../../lib/navigation/query'

export default function Admin() {
  const team = decodeURIComponent(useParams<{ team: string }>().team)
  const isReady = useIsHydrated()
  return isReady ? <h1>{team}</h1> : <p>Loading</p>
}
