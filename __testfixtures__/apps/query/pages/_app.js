import Link from 'next/link'
import { useRouter } from 'next/router'
import { useEffect, useState } from 'react'

const HREFS = ['/', '/find?q=tea', '/shop/tea', '/notes/7', '/tabs#second', '/faq#open']

function Item({ href }) {
  const { pathname } = useRouter()
  return <Link href={href} className={pathname.startsWith('/shop') ? 'in-shop' : 'outside'}>{href}</Link>
}

function Pattern() {
  const { pathname } = useRouter()
  return <p id="pattern" data-admin={pathname === '/team/[team]/admin'}>{pathname}</p>
}

function Search() {
  const { query } = useRouter()
  const [first] = useState(query.q ?? 'none')
  return <p id="search">{`${query.q ?? 'none'} after ${first}`}</p>
}

function Draft() {
  const { query } = useRouter()
  return query.note ? <p id="draft">{localStorage.getItem(query.note) ?? 'no draft'}</p> : null
}

export default function App({ Component, pageProps }) {
  useEffect(() => {
    window.isHydrated = true
  }, [])
  return (
    <>
      <nav>{HREFS.map((href) => <Item key={href} href={href} />)}</nav>
      <Pattern />
      <Search />
      <Draft />
      <Component {...pageProps} />
    </>
  )
}
