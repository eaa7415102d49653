'use client'

import * as Sentry from '@sentry/nextjs'
import { withLDProvider } from 'launchdarkly-react-client-sdk'

// Wraps every page, in the place of pages/_app.
const Providers = ({ children }) => children

export default Sentry.withProfiler(
  withLDProvider({ clientSideID: 'garden' })(Providers),
)
