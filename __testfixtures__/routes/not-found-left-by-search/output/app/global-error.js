'use client'

import ErrorPage from './error'

export default function GlobalError() {
  return (
    <html>
      <body>
        <ErrorPage />
      </body>
    </html>
  )
}
