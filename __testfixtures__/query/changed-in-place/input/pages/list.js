import { useRouter } from 'next/router'

export default function List() {
  const router = useRouter()
  const next = () => {
    router.query.page = 2
    router.push({ query: router.query })
  }
  return <button onClick={next}>{router.query.page}</button>
}
