'use client'

import { WithInitialProps } from '../lib/app-router/error-props'
import ErrorPage from './error-page'

export default function ErrorBoundary({ error }) {
  return <WithInitialProps Page={ErrorPage} error={error} />
}
