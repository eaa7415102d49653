import { usePathname } from 'next/navigation'
import { useCallback } from 'react'
import { useOptimisticPathname } from '../lib/navigation/optimistic'

export function useIsCurrent() {
  const pathname = useOptimisticPathname()
  return useCallback((href) => pathname === href, [pathname])
}

export function useSection() {
  return usePathname().split('/')[1]
}
