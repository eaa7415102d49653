import { useRouter } from 'next/router'

export function Pager() {
  const router = useRouter()
  const { page } = router.query
  return <button onClick={() => void router.push(`/list?page=${Number(page) + 1}`)}>{router.asPath}</button>
}
