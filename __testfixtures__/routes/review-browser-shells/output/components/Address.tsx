import { useCurrentUrl } from '../lib/navigation/current-url'

export const Address = () => {
  const currentUrl = useCurrentUrl()
  return <code>{currentUrl.href}</code>
}
