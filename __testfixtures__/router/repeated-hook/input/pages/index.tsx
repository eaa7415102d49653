import { useRouter } from 'next/router'
import { useEffect } from 'react'

export default function Home() {
  const router = useRouter()
  const { query, asPath } = useRouter()

  useEffect(() => console.log(query.tab, router.query.page), [query, router.query])
  useEffect(() => window.scrollTo(0, 0), [router])

  return (
    <a href={asPath} title={router.asPath} id={router.route}>
      {router.pathname}
    </a>
  )
}
