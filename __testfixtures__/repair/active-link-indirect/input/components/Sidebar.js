import Link from 'next/link'

export function Sidebar({ active }) {
  return <Link href="/" className={active === '/' ? 'on' : ''} />
}
