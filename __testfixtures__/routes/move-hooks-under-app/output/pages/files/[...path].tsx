import Link from 'next/link'
import { useParams } from 'next/navigation'

export default function Files() {
  const path = useParams()?.path
  return <Link href="?all=1" shallow>{path}</Link>
}
