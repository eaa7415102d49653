import { useMounted } from '../components/hooks'

export default function Answer() {
  const isMounted = useMounted()
  if (!isMounted) return null
  if (location.hash === '#more') return <p>More</p>
  return <p>Less</p>
}
