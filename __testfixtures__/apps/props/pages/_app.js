import Link from 'next/link'
import { useEffect, useState } from 'react'
import { Words } from '../components/Words'

const LINKS = ['/', '/rooms/1', '/rooms/1?view=sea', '/rooms/2', '/rooms/old', '/guides/bay']

export default function App({ Component, pageProps: { words, ...pageProps } }) {
  const [clicks, setClicks] = useState(0)
  useEffect(() => {
    window.banners = [...(window.banners ?? []), pageProps.banner ?? 'none']
  }, [pageProps.banner])

  return (
    <Words.Provider value={words}>
      <nav style={{ position: 'sticky', top: 0 }}>
        <p id="banner">{pageProps.banner ?? 'none'}</p>
        <button onClick={() => setClicks(clicks + 1)}>{clicks}</button>
        {LINKS.map((href) => (
          <Link key={href} href={href}>
            {href}
          </Link>
        ))}
      </nav>
      <Component {...pageProps} />
    </Words.Provider>
  )
}
