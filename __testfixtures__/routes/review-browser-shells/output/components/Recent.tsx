'use client'

import { useHydratedParams } from '../lib/navigation/hydrated-params'

export function Recent() {
  const path = useHydratedParams().path
  return path ? <i>{sessionStorage.getItem(String(path))}</i> : null
}
