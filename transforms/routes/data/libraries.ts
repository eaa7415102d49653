import type { Origin } from '../../../lib/source/imported.js'

/** Exports that may be given the context, `req` or `res`: they read only headers, cookies and the URL. */
const READERS: Record<string, string[]> = {
  nookies: ['parseCookies', 'default.get'],
  'next-cookies': ['default'],
  'cookies-next': ['getCookie', 'getCookies', 'hasCookie'],
  'next-absolute-url': ['default'],
}

/** HOCs whose result has the `getInitialProps` of the component that they wrap, and adds nothing to it. */
const HOISTING_HOCS: Record<string, string[]> = {
  'next/router': ['withRouter'],
  'react-redux': ['connect'],
}

/** Clients whose requests go through the global `fetch`, which Next.js caches under `app/`. */
const FETCH_CLIENTS = [
  ...['@apollo/client', '@urql/core', 'graphql-request', 'urql'],
  ...['@prismicio/client', '@sanity/client', '@supabase/supabase-js', 'next-sanity'],
  ...['@octokit/core', '@octokit/rest', 'isomorphic-unfetch', 'ky', 'octokit', 'ofetch'],
]

export const usesGlobalFetch = ({ source }: Origin): boolean => FETCH_CLIENTS.includes(source)

export const onlyReadsRequest = ({ source, name }: Origin): boolean => READERS[source]?.includes(name) ?? false

export const keepsInitialProps = ({ source, name }: Origin): boolean => HOISTING_HOCS[source]?.includes(name) ?? false
