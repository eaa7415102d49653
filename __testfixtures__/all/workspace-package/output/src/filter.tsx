import { useRouter } from 'next/navigation'
import { useRouteQuery } from './lib/navigation/query'
import { useRoutePattern } from './lib/navigation/route'
import { toHref } from './lib/navigation/url'

export function Filter() {
  const router = useRouter()
  const pathname = useRoutePattern()
  const query = useRouteQuery()
  return <button onClick={() => void router.push(toHref({ pathname, query: { ...query, sort: 'new' } }))} />
}
