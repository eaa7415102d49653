import { usePathname } from 'next/navigation'
import { useCallback } from 'react'

export function useIsCurrent() {
  const pathname = usePathname()
  return useCallback((href) => pathname === href, [pathname])
}

export function useSection() {
  return usePathname().split('/')[1]
}
