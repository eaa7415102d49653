import { useRouter } from 'next/router'
import { useCallback, useEffect } from 'react'

export function useGuard(user) {
  const router = useRouter()

  // Runs on every navigation, since the router is new each time.
  useEffect(() => {
    if (!user) router.push('/login')
  }, [user, router])

  const report = useCallback(() => console.log(router.query.from), [router])
  useEffect(() => report(), [report])

  useEffect(() => {
    router.prefetch('/login')
  }, [router])
}
