import { useRouter } from 'next/router'
import { Footer } from '../components/Footer'
import { date } from '../lib/prices'

export default function Home() {
  const { locale, defaultLocale } = useRouter()
  return (
    <main lang={locale === defaultLocale ? undefined : locale}>
      {date(new Date(0), {})}
      <Footer />
    </main>
  )
}
