import { usePathname } from 'next/navigation'

export function HomeLink() {
  const pathname = usePathname() // Marks the page that is open.
  return <a aria-current={pathname === '/about' ? 'page' : undefined}>About</a>
}
