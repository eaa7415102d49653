import Link from 'next/link'
import { useRouter } from 'next/router'
import { useMemo } from 'react'

export function Footer() {
  const router = useRouter()
  const name = useMemo(() => router.locale!.toUpperCase(), [router.locale])
  return (
    <footer title={name}>
      {router.locales?.map((locale) => (
        <Link key={locale} href="/" locale={locale}>
          {locale}
        </Link>
      ))}
    </footer>
  )
}
