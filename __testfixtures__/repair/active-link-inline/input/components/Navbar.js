import { headers } from 'next/headers'
import Link from 'next/link'

function Item({ to, isOn, children }) {
  return (
    <Link href={to} data-on={isOn}>
      {children}
    </Link>
  )
}

export async function Navbar() {
  const list = await headers()
  const section = (list.get('x-invoke-path') || '/').split('/')[1]

  return (
    <nav>
      <Item to="/" isOn={section === ''}>
        Home
      </Item>
      <Item to="/tools" isOn={section === 'tools'}>
        Tools
      </Item>
    </nav>
  )
}
