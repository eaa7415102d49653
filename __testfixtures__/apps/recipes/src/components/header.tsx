import Link from 'next/link'
import { useRouter } from 'next/router'
import { useEffect, useState } from 'react'
import { isCurrent } from '@/lib/urls'
import { useBasket } from './basket'

const SECTIONS = { '/recipes': 'Recipes', '/search': 'Search', '/guides': 'Guides', '/kitchen': 'Kitchen' }

export function Header() {
  const router = useRouter()
  const { items } = useBasket()
  const [menuOpen, setMenuOpen] = useState(false)

  // Any navigation closes the menu.
  useEffect(() => {
    setMenuOpen(false)
  }, [router])

  return (
    <header>
      <Link href="/">Weeknight</Link>
      {Object.entries(SECTIONS).map(([href, label]) => (
        <Link key={href} href={href} aria-current={isCurrent(router, href) ? 'page' : undefined}>
          {label}
        </Link>
      ))}
      <span id="basket">{items.length} to buy</span>
      <button onClick={() => setMenuOpen(true)}>More</button>
      {menuOpen && (
        <nav id="menu">
          <Link href="/recipes?diet=vegan">Vegan</Link>
        </nav>
      )}
      {router.pathname === '/recipes/[slug]' && <button onClick={router.back}>Back</button>}
      <style jsx>{`
        header {
          display: flex;
          gap: 12px;
          background: rgb(255, 244, 224);
        }
      `}</style>
    </header>
  )
}
