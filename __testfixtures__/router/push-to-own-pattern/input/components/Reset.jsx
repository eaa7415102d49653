import { useRouter } from 'next/router'

export default function Reset() {
  const router = useRouter()
  return <button onClick={() => router.replace(router.pathname)}>Reset {router.pathname}</button>
}
