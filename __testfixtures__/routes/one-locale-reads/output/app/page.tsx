'use client'

import { Footer } from '../components/Footer'
import { date } from '../lib/prices'
import { defaultLocale, locale } from '../lib/locale'

export default function Home() {
  return (
    <main lang={locale === defaultLocale ? undefined : locale}>
      {date(new Date(0), {})}
      <Footer />
    </main>
  )
}
