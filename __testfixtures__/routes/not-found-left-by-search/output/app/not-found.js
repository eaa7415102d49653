import Content from '../components/missing'
import { RetryOnSearch } from '../lib/app-router/retry-on-search'

export default function RetryingPage() {
  return (
    <RetryOnSearch>
      <Content />
    </RetryOnSearch>
  )
}
