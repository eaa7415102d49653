'use client'

import ErrorPage from './error-page'

export default function GlobalError() {
  return (
    <html>
      <body>
        <ErrorPage statusCode={500} />
      </body>
    </html>
  )
}
