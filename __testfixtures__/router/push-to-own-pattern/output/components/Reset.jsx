import { useRouter } from 'next/navigation'
import { useRoutePattern } from '../lib/navigation/route'
import { formatUrl } from '../lib/navigation/url'

export default function Reset() {
  const router = useRouter()
  const pathname = useRoutePattern()
  return <button onClick={() => router.replace(formatUrl(pathname))}>Reset {pathname}</button>
}
