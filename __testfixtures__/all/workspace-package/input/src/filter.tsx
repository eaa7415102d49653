import { useRouter } from 'next/router'

export function Filter() {
  const router = useRouter()
  return <button onClick={() => void router.push({ pathname: router.pathname, query: { ...router.query, sort: 'new' } })} />
}
