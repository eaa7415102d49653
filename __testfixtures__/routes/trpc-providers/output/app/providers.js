'use client'

import { trpc } from '../trpc'
import { usePageProps } from '../lib/app-router/page-props'

const InnerProviders = ({ children }) => children

const WrappedProviders = trpc.withTRPC(InnerProviders)

// Wraps every page, in the place of pages/_app.
export default function Providers(props) {
  const { trpcState } = usePageProps()
  return <WrappedProviders pageProps={{ trpcState }} {...props} />
}
