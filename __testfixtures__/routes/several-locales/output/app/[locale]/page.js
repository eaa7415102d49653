'use client'

import { useLocale } from '../../lib/navigation/pages-state'
import { usePathname, useRouter } from '../../lib/navigation/localized'
import Link from '../../lib/navigation/localized-link'
import { locales } from '../../lib/app-router/locales'

export default function Home() {
  const { push } = useRouter()
  const { locale } = useLocale()
  const pathname = usePathname()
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
