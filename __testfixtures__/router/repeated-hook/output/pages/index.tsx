import { usePathname, useSearchParams } from 'next/navigation'
import { useEffect } from 'react'
import { useAsPath, useQueryValue } from '../lib/navigation/query'

export default function Home() {
  const tab = useQueryValue('tab')
  const page = useQueryValue('page')
  const pathname = usePathname()
  const searchParams = useSearchParams()
  const asPath = useAsPath()

  useEffect(() => console.log(tab, page), [tab, page])
  useEffect(() => window.scrollTo(0, 0), [pathname, searchParams])

  return (
    <a href={asPath} title={asPath} id={pathname}>
      {pathname}
    </a>
  )
}
