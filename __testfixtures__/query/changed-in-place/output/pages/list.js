import { useRouter } from 'next/navigation'
import { useRouteQuery } from '../lib/navigation/query'
import { formatUrl } from '../lib/navigation/url'

export default function List() {
  const router = useRouter()
  const query = useRouteQuery()
  const next = () => {
    query.page = 2
    router.push(formatUrl({ query }))
  }
  return <button onClick={next}>{query.page}</button>
}
