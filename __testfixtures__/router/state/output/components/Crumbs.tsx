import { useRoutePattern } from '../lib/navigation/route'
import { BASE_PATH } from '../lib/navigation/routes'

export function Crumbs() {
  const pathname = useRoutePattern()
  const route = useRoutePattern()
  return <span>{pathname === '/posts/[slug]' ? 'Post' : BASE_PATH + route}</span>
}
