import { useRouter } from 'next/router'

export default function Find() {
  const { query } = useRouter()
  return <p>{query.q}</p>
}
