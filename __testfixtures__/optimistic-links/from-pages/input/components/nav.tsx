import Link from 'next/link'
import { useRouter } from 'next/router'

export function Nav() {
  const router = useRouter()
  return (
    <nav>
      <Link href="/notes/1" className={router.pathname === '/notes/[id]' ? 'on' : ''} />
      <Link href="/notes/1?edit" className={router.asPath === '/notes/1?edit' ? 'on' : ''} />
    </nav>
  )
}
