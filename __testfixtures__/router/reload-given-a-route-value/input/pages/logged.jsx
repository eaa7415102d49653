import { useRouter } from 'next/router'

export default function Logged() {
  const router = useRouter()
  return <button onClick={() => router.reload(console.log(router.pathname))}>Again</button>
}
