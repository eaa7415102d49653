import Link from 'next/link'
import { routes } from '../lib/routes'
import { formatUrl } from '../lib/navigation/url'

export default function Home() {
  return <Link href={formatUrl(routes.port(7))}>Port</Link>
}
