import Link from 'next/link'

export default function Port() {
  return <Link href="/">Home</Link>
}
