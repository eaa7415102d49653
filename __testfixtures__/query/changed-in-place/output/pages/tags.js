import { useRouter } from 'next/navigation'
import { useRouteQuery } from '../lib/navigation/query'
import { formatUrl } from '../lib/navigation/url'

export default function Tags() {
  const router = useRouter()
  const query = useRouteQuery()
  const { tags } = query
  const add = () => {
    tags.push('new')
    router.push(formatUrl({ query }))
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
