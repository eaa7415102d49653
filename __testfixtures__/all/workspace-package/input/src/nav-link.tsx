import Link from 'next/link'
import { useRouter } from 'next/router'

export function NavLink({ href }: { href: string }) {
  const { pathname } = useRouter()
  return <Link href={href} aria-current={pathname === href ? 'page' : undefined} />
}
