import { useRouter } from '../lib/navigation/router'

export default function Login() {
  const router = useRouter()
  return <input onFocus={() => router.prefetch('/account')} />
}
