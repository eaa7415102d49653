import { ApolloProvider } from '@apollo/client'
import { useApollo } from '../lib/apollo'

export default function App({ Component, pageProps }) {
  return (
    <ApolloProvider client={useApollo(pageProps.cache)}>
      <Component {...pageProps} />
    </ApolloProvider>
  )
}
