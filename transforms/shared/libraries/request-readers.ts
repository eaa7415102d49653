import type { Library } from './library.js'

const reader = (name: string, ...exports: string[]): Library => ({
  packages: [name],
  requestReaders: { [name]: exports },
  readsHeadersOnly: exports,
})

const COOKIE_READERS = ['getCookie', 'getCookies', 'hasCookie']

const SITEMAP_WRITERS = ['getServerSideSitemap', 'getServerSideSitemapIndex']

/** Small packages of which the only thing to know is what they do with the request and the response. */
export const requestReaders: Library[] = [
  reader('nookies', 'parseCookies', 'default.get'),
  reader('next-cookies', 'default'),
  reader('next-absolute-url', 'default'),
  reader('negotiator', 'default'),
  reader('accepts', 'default'),
  // It falls back on the socket's address, which Next.js has put into `x-forwarded-for`.
  reader('request-ip', 'getClientIp', 'default.getClientIp'),
  {
    packages: ['iron-session'],
    requestReaders: { 'iron-session': ['getIronSession'] },
    savesCookieBy: ['save', 'destroy'],
  },
  {
    packages: ['next-sitemap'],
    // Before version 4, those with no `Legacy` took the context.
    responseWriters: { 'next-sitemap': SITEMAP_WRITERS.flatMap((name) => [name, `${name}Legacy`]) },
  },
  {
    packages: ['cookies-next'],
    requestReaders: { 'cookies-next': COOKIE_READERS, 'cookies-next/server': COOKIE_READERS },
  },
]
