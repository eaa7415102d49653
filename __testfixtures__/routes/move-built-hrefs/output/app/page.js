import Link from 'next/link'
import { routes } from '../lib/routes'
import { toHref } from '../lib/navigation/url'

export default function Home() {
  return <Link href={toHref(routes.port(7))}>Port</Link>
}
