import Link from 'next/link'
import { useMemo } from 'react'
import { locale as appLocale, locales } from '../lib/locale'

export function Footer() {
  const name = useMemo(() => appLocale.toUpperCase(), [])
  return (
    <footer title={name}>
      {locales?.map((locale) => (
        <Link key={locale} href="/">
          {locale}
        </Link>
      ))}
    </footer>
  )
}
