import { BASE_PATH } from '../lib/navigation/base-path'
import { useRoutePattern } from '../lib/navigation/route'

export function Crumbs() {
  const pathname = useRoutePattern()
  return <span>{pathname === '/posts/[slug]' ? 'Post' : BASE_PATH + pathname}</span>
}
