'use client'

import { WithStaticProps } from '../lib/app-router/error-props'
import ErrorPage from './error-page'

export default function GlobalError() {
  return (
    <html>
      <body>
        <WithStaticProps Page={ErrorPage} from="/500.json" />
      </body>
    </html>
  )
}
