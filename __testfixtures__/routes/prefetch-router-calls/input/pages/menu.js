import { useRouter } from 'next/router'

export default function Menu() {
  const router = useRouter()
  const warm = (event) => router.prefetch(event.target.value)
  return <input onChange={warm} />
}
