import { ApolloClient, ApolloLink, InMemoryCache, Observable } from '@apollo/client'
import { useMemo } from 'react'

const link = new ApolloLink(() => Observable.of({ data: { greeting: 'Hello' } }))

export function createClient(cache = {}) {
  return new ApolloClient({ link, cache: new InMemoryCache().restore(cache) })
}

export function useApollo(cache) {
  return useMemo(() => createClient(cache), [cache])
}
