'use client'

import * as Sentry from '@sentry/nextjs'

export default function Failure({ statusCode, isReported, err }) {
  if (err && !isReported) Sentry.captureException(err)
  return <h1>Error {statusCode}</h1>
}

Failure.getInitialProps = ({ res, err }) => {
  if (err) Sentry.captureException(err)
  return { statusCode: res?.statusCode ?? 500, isReported: true }
}
