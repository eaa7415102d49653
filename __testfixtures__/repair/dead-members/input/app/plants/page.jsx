import { useRouter } from 'next/router'

export default function Plants() {
  const { query, push } = useRouter()
  return <button onClick={() => push('/')}>Like {query.like}</button>
}
