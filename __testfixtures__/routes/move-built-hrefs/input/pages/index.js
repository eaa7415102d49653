import Link from 'next/link'
import { routes } from '../lib/routes'

export default function Home() {
  return <Link href={routes.port(7)}>Port</Link>
}
