import Link from 'next/link'
import { usePathname } from 'next/navigation'
import { useRoutePattern } from '../lib/navigation/route'

const DARK = ['/', '/find']

function Item({ href }: { href: string }) {
  const pathname = usePathname()
  let className = 'item'
  if (pathname.startsWith(href)) className += ' active'
  return <Link href={href} className={className}>{href}</Link>
}

function Banner() {
  const pathname = useRoutePattern(['/help/[[...topic]]', '/team/[team]/admin'])
  return pathname.startsWith('/shop') ? <p>Free delivery</p> : null
}

function Help() {
  const pathname = useRoutePattern(['/help/[[...topic]]', '/team/[team]/admin'])
  return <p>{pathname === '/team/[team]/admin' ? 'Ask an owner' : 'Ask us'}</p>
}

export function Menu() {
  const pathname = usePathname()
  const path = usePathname()
  return (
    <nav className={DARK.includes(pathname) ? 'dark' : 'light'} data-path={path}>
      <Item href="/shop" />
      <Item href="/find" />
      <Banner />
      <Help />
    </nav>
  )
}
