import { useRouter } from 'next/router'

export function HomeLink() {
  const router = useRouter() // Marks the page that is open.
  return <a aria-current={router.pathname === '/about' ? 'page' : undefined}>About</a>
}
