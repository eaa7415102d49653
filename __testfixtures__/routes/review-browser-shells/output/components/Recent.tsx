'use client'

import { useQueryValue } from '../lib/navigation/query'

export function Recent() {
  const path = useQueryValue('path')
  return path ? <i>{sessionStorage.getItem(String(path))}</i> : null
}
