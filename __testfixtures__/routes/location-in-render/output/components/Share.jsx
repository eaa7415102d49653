import { useCurrentUrl } from '../lib/navigation/current-url'

export const Share = ({ title }) => {
  const currentUrl = useCurrentUrl()
  return (
    <a href={`https://share.example/?t=${title}&u=${typeof window === 'undefined' ? '' : currentUrl.href}`}>Share</a>
  )
}
