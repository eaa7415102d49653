import { useRouter } from 'next/router'

export default function Page() {
  const router = useRouter()
  return <button onClick={() => router.push('/')}>{router.query.id}</button>
}
