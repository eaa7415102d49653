'use client'

import { ApolloProvider } from '@apollo/client'
import { useApollo } from '../lib/apollo'
import { usePageProps } from '../lib/app-router/page-props'

// Wraps every page, in the place of pages/_app.
export default function Providers({ children }) {
  const pageProps = usePageProps()
  return (
    <ApolloProvider client={useApollo(pageProps.cache)}>
      {children}
    </ApolloProvider>
  )
}
