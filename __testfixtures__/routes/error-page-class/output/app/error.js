'use client'

import ErrorPage from './error-page'

export default function ErrorBoundary() {
  return <ErrorPage statusCode={500} />
}
