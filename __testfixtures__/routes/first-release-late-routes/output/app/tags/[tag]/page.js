'use client'

import { useParams } from 'next/navigation'
import { useIsReady } from '../../../lib/navigation/query'

export default function Tag() {
  const tag = decodeURIComponent(useParams().tag)
  const isReady = useIsReady()
  return isReady ? <h1>{tag}</h1> : null
}
