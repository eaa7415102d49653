import Link from 'next/link'
import { useRouter } from 'next/router'

const DARK = ['/', '/find']

function Item({ href }: { href: string }) {
  const { pathname } = useRouter()
  let className = 'item'
  if (pathname.startsWith(href)) className += ' active'
  return <Link href={href} className={className}>{href}</Link>
}

function Banner() {
  const { pathname } = useRouter()
  return pathname.startsWith('/shop') ? <p>Free delivery</p> : null
}

function Help() {
  const { pathname } = useRouter()
  return <p>{pathname === '/team/[team]/admin' ? 'Ask an owner' : 'Ask us'}</p>
}

export function Menu() {
  const router = useRouter()
  const [path] = router.asPath.split('?')
  return (
    <nav className={DARK.includes(router.pathname) ? 'dark' : 'light'} data-path={path}>
      <Item href="/shop" />
      <Item href="/find" />
      <Banner />
      <Help />
    </nav>
  )
}
