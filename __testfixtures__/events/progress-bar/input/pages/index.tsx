import Link, { type LinkProps } from 'next/link'
import { useRouter } from 'next/router'

export default function Home({ href }: LinkProps) {
  const router = useRouter()
  return (
    <Link href={href} onDoubleClick={() => router.push({ pathname: '/next' })}>
      Next
    </Link>
  )
}
