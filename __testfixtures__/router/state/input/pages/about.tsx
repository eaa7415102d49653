import { useRouter } from 'next/router'
import { Crumbs } from '../components/Crumbs'
import { HomeLink } from '../components/HomeLink'

export default function About() {
  const { pathname, locale = 'en', locales, asPath: url } = useRouter()
  return (
    <p lang={locale} title={url}>
      {pathname.slice(1)} {locales?.length} <Crumbs /> <HomeLink />
    </p>
  )
}
