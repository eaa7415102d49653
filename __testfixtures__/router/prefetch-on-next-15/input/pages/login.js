import { useRouter } from 'next/router'

export default function Login() {
  const router = useRouter()
  return <input onFocus={() => router.prefetch('/account')} />
}
