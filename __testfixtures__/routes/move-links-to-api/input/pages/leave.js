import { useRouter } from 'next/router'

export default function Leave() {
  const router = useRouter()
  return <button onClick={() => router.push('/api/logout')}>Sign out</button>
}
