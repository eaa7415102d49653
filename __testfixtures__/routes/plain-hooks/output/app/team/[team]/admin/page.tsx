'use client'

import { useRouter } from 'next/navigation'
import { useIsHydrated, useServedQuery } from '../../../../lib/navigation/query'
import { useMatchedRoute } from '../../../../lib/navigation/route'
import { toHref } from '../../../../lib/navigation/url'

export default function Admin() {
  const router = useRouter()
  const isReady = useIsHydrated()
  const query = useServedQuery()
  const pathname = useMatchedRoute()
  const open = (team: string) =>
    router.push(toHref({ pathname, query: { ...query, team } }))
  return isReady ? (
    <h1 onClick={() => open('other')}>{query.team}</h1>
  ) : (
    <p>Loading</p>
  )
}
