import { useRoutePattern } from '../../../lib/navigation/route'

export default function Page() {
  return <h1>{useRoutePattern()}</h1>
}
