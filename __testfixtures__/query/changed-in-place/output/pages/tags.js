import { useRouter } from 'next/navigation'
import { useRouteQuery } from '../lib/navigation/query'
import { withQuery } from '../lib/navigation/url'

export default function Tags() {
  const router = useRouter()
  const query = useRouteQuery()
  const { tags } = query
  const add = () => {
    tags.push('new')
    router.push(withQuery('', query))
  }
  return <button onClick={add}>Add</button>
}

export function Sort() {
  const query = useRouteQuery()
  const sort = () => {
    Object.assign(query, { by: 'date' })
    console.log(query.by)
  }
  return <button onClick={sort}>Sort</button>
}
