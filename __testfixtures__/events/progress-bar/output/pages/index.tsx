import { type LinkProps } from 'next/link'
import { useRouter } from '../lib/navigation/router'
import Link from '../lib/navigation/link'

export default function Home({ href }: LinkProps) {
  const router = useRouter()
  return (
    <Link href={href} onDoubleClick={() => router.push('/next')}>
      Next
    </Link>
  )
}
