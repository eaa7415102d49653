'use client'

import { WithInitialProps } from '../lib/app-router/error-props'
import ErrorPage from './error-page'

export default function GlobalError({ error }) {
  return (
    <html>
      <body>
        <WithInitialProps Page={ErrorPage} error={error} />
      </body>
    </html>
  )
}
