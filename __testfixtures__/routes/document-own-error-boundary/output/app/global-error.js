'use client'

import ErrorPage from './error-page'

export default function GlobalError() {
  return (
    <html>
      <body>
        <ErrorPage />
      </body>
    </html>
  )
}
