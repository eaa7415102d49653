import { useRoutePattern } from '../lib/navigation/route'
import { BASE_PATH } from '../lib/navigation/routes'

export function Crumbs() {
  const pathname = useRoutePattern()
  return <span>{pathname === '/posts/[slug]' ? 'Post' : BASE_PATH + pathname}</span>
}
