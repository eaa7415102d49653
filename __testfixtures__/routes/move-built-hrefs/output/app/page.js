import { routes } from '../lib/routes'
import Link from '../lib/navigation/link'

export default function Home() {
  return <Link href={routes.port(7)}>Port</Link>
}
