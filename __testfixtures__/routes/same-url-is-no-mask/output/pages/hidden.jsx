import { useAsPath, useRouteQuery } from '../lib/navigation/query'
import { useRoutePattern } from '../lib/navigation/route'
import { useRouter } from '../lib/navigation/router'

export default function Hidden() {
  const router = useRouter()
  const pathname = useRoutePattern()
  const query = useRouteQuery()
  const asPath = useAsPath()
  return <button onClick={() => router.push({ pathname, query: { ...query, open: 1 } }, { as: asPath })}>Open</button>
}
