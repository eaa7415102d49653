'use client'

import ErrorPage from './error-page'

export default function ErrorBoundary({ error }) {
  // An error with no digest came from the browser, and is for the app's own boundary.
  if (!error.digest) throw error
  return <ErrorPage />
}
