import Link from 'next/link'
import { useRouter } from 'next/router'
import { useEffect } from 'react'
import Button from '../components/Button'
import NavLink from '../components/NavLink'
import { legacyPath, PATHS } from '../lib/paths'

const MENU = [{ label: 'list', path: '/logout?from=list' }]

export default function Desk() {
  const router = useRouter()

  useEffect(() => {
    router.prefetch('/sign-out?from=router')
  }, [router])

  return (
    <main>
      <h1>Desk</h1>
      <Link href="/logout?from=handler">handler</Link> <Link href="/sign-out?from=page">page</Link>{' '}
      <Link href={PATHS.signOut}>constant</Link> <Link href={legacyPath('function')}>function</Link>{' '}
      {MENU.map(({ label, path }) => (
        <Link key={label} href={path}>
          {label}
        </Link>
      ))}{' '}
      <NavLink to="/sign-out?from=wrapper">wrapper</NavLink> <Button href="/logout?from=component">component</Button>{' '}
      <Link href="/bye">redirect</Link> <Link href="/go/rewrite">rewrite</Link>{' '}
      <NavLink to="/report" prefetch>
        report
      </NavLink>
    </main>
  )
}
