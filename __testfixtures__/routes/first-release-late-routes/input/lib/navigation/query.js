// Written by pages-to-app. This file is yours now: a later run keeps your edits.
'use client'

import { useParams, usePathname } from 'next/navigation'
import { hasLateQuery, isShell } from './routes'

export function useQueryValue(key) {
  const params = useParams()
  return hasLateQuery(usePathname()) ? undefined : params[key]
}

export function useIsReady() {
  return !isShell(usePathname())
}
