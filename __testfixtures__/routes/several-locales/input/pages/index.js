import Link from 'next/link'
import { useRouter } from 'next/router'

export default function Home() {
  const { locale, locales, pathname, push } = useRouter()
  return (
    <main lang={locale}>
      {locales.map((other) => (
        <Link key={other} href={pathname} locale={other}>
          {other}
        </Link>
      ))}
      <button onClick={() => push('/fares')}>Fares</button>
    </main>
  )
}
