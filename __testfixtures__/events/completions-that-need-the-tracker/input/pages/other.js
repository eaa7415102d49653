import Link from 'next/link'
import { useRouter } from 'next/router'

export default function Other() {
  const router = useRouter()
  return <Link href="/" onDoubleClick={() => router.push('/')}>Search</Link>
}
