'use client'

import { WithInitialProps } from '../lib/app-router/error-props'
import ErrorPage from './error-page'

export default function NotFound() {
  return <WithInitialProps Page={ErrorPage} />
}
