import Link from 'next/link'
import Router, { useRouter } from 'next/router'

function withPage(router, page) {
  const search = `?page=${page}`
  return { href: `${router.pathname}${search}`, as: `${router.asPath.split('?')[0]}${search}` }
}

export function Reload() {
  const router = useRouter()
  const next = withPage(router, 2)
  return (
    <nav>
      <Link href={{ pathname: router.route, query: router.query }} as={router.asPath}>Here</Link>
      <button onClick={() => Router.push({ pathname: Router.pathname, query: Router.query }, Router.asPath)}>Again</button>
      <button onClick={() => router.push(next.href, next.as)}>Next</button>
    </nav>
  )
}
