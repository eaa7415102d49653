import { usePathname } from 'next/navigation'
import { Crumbs } from '../components/Crumbs'
import { HomeLink } from '../components/HomeLink'
import { useLocale } from '../lib/navigation/pages-state'
import { useAsPath } from '../lib/navigation/query'

export default function About() {
  const pathname = usePathname()
  const { locale = 'en', locales } = useLocale()
  const url = useAsPath()
  return (
    <p lang={locale} title={url}>
      {pathname.slice(1)} {locales?.length} <Crumbs /> <HomeLink />
    </p>
  )
}
