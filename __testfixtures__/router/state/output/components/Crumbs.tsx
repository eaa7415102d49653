import { useRoutePattern } from '../lib/navigation/route'
import { BASE_PATH } from '../lib/navigation/routes'

export function Crumbs() {
  const pathname = useRoutePattern()
  const basePath = BASE_PATH
  const route = useRoutePattern()
  return <span>{pathname === '/posts/[slug]' ? 'Post' : basePath + route}</span>
}
