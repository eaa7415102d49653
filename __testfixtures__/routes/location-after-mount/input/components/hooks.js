import { useCallback, useEffect, useState } from 'react'

export function useMounted() {
  const [isMounted, setMounted] = useState(false)
  useEffect(() => setMounted(true), [])
  return isMounted
}

export const useShare = () => useCallback(() => navigator.share({ url: window.location.href }), [])

export const section = () => (typeof window === 'undefined' ? '' : window.location.hash.slice(1))
