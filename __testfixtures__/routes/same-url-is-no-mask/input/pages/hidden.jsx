import { useRouter } from 'next/router'

export default function Hidden() {
  const router = useRouter()
  const { pathname, query, asPath } = router
  return <button onClick={() => router.push({ pathname, query: { ...query, open: 1 } }, asPath)}>Open</button>
}
