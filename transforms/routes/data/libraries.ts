import type { Origin } from '../../../lib/source/imported.js'
import { LIBRARIES } from '../../shared/libraries/index.js'
import type { Library } from '../../shared/libraries/library.js'

/** HOCs whose result has the `getInitialProps` of the component that they wrap, and adds nothing to it. */
const HOISTING_HOCS: Record<string, string[]> = {
  'next/router': ['withRouter'],
  'react-redux': ['connect'],
}

/** Clients whose requests go through the global `fetch`, which Next.js caches under `app/`. */
const FETCH_CLIENTS = [
  ...['@apollo/client', '@urql/core', 'graphql-request', 'urql'],
  ...['@prismicio/client', '@sanity/client', '@supabase/postgrest-js', '@supabase/supabase-js', 'next-sanity'],
  ...[
    '@octokit/core',
    '@octokit/request',
    '@octokit/rest',
    'isomorphic-unfetch',
    'ky',
    'next-auth/react',
    'octokit',
    'ofetch',
  ],
]

/** Any other that is named like a client, or for a hosted service. Its page loses nothing if it makes no request. */
const LIKE_A_CLIENT =
  /client|sdk|fetch|graphql|storyblok|datocms|pocketbase|^@(upstash|neondatabase|planetscale|vercel|builder\.io)\//

export const usesGlobalFetch = ({ source }: Origin): boolean =>
  (LIKE_A_CLIENT.test(source) && !/^(\.|@prisma\/|node-fetch)/.test(source)) ||
  FETCH_CLIENTS.some((name) => `${source}/`.startsWith(`${name}/`))

/** The library of an export that may be given the context, `req` or `res`. */
export const readerOf = ({ source, name }: Origin): Library | undefined =>
  LIBRARIES.find(({ requestReaders }) => requestReaders?.[source]?.includes(name))

export const keepsInitialProps = ({ source, name }: Origin): boolean => HOISTING_HOCS[source]?.includes(name) ?? false
