'use client'

import { ApolloProvider } from '@apollo/client'
import { useApollo } from '../lib/apollo'
import { usePageProps } from '../lib/app-router/page-props'

export default function App({ children }) {
  const pageProps = usePageProps()
  return (
    <ApolloProvider client={useApollo(pageProps.cache)}>
      {children}
    </ApolloProvider>
  )
}
