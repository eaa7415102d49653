import { usePathname, useRouter } from 'next/navigation'
import { useCallback, useEffect } from 'react'
import { useQueryValue } from '../lib/navigation/query'

export function useGuard(user) {
  const router = useRouter()
  const from = useQueryValue('from')
  const pathname = usePathname()

  // Runs on every navigation, since the router is new each time.
  useEffect(() => {
    if (!user) router.push('/login')
  }, [user, router, pathname])

  const report = useCallback(() => console.log(from), [from])
  useEffect(() => report(), [report])

  useEffect(() => {
    router.prefetch('/login')
  }, [router])
}
