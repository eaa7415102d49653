import Link from 'next/link'
import { useRoutePattern } from './lib/navigation/route'

export function NavLink({ href }: { href: string }) {
  const pathname = useRoutePattern()
  return <Link href={href} aria-current={pathname === href ? 'page' : undefined} />
}
