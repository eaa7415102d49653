import { RetryBoundary } from '../../lib/app-router/retry-on-search'

export default function Layout({ children }) {
  return (
    <>
      <RetryBoundary>{children}</RetryBoundary>
    </>
  )
}
