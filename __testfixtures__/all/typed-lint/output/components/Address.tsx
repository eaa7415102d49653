import { useAsPath } from '../lib/navigation/query'

export function Address() {
  const asPath = useAsPath()
  return <title>{`At ${asPath}`}</title>
}
