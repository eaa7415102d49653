import Link from 'next/link'
import { useRouter } from 'next/router'

export default function Files() {
  const { path } = useRouter().query
  return <Link href="?all=1" shallow>{path}</Link>
}
