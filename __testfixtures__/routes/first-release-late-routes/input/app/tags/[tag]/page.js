'use client'

import { useIsReady, useQueryValue } from '../../../lib/navigation/query'

export default function Tag() {
  const tag = useQueryValue('tag')
  const isReady = useIsReady()
  return isReady ? <h1>{tag}</h1> : null
}
