import { useRouter } from 'next/router'

export function Crumbs() {
  const router = useRouter()
  return <span>{router.pathname === '/posts/[slug]' ? 'Post' : router.basePath + router.route}</span>
}
