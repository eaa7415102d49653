import { useRouter } from 'next/navigation'
import { useRouteQuery } from '../lib/navigation/query'
import { withQuery } from '../lib/navigation/url'

export default function List() {
  const router = useRouter()
  const query = useRouteQuery()
  const next = () => {
    query.page = 2
    router.push(withQuery('', query))
  }
  return <button onClick={next}>{query.page}</button>
}
