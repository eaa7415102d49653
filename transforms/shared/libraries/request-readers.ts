import type { Library } from './library.js'

const reader = (name: string, ...exports: string[]): Library => ({
  packages: [name],
  requestReaders: { [name]: exports },
  readsHeadersOnly: exports,
})

const COOKIE_READERS = ['getCookie', 'getCookies', 'hasCookie']

/** Small packages of which the only thing to know is that they read the request's headers and cookies. */
export const requestReaders: Library[] = [
  reader('nookies', 'parseCookies', 'default.get'),
  reader('next-cookies', 'default'),
  reader('next-absolute-url', 'default'),
  {
    packages: ['cookies-next'],
    requestReaders: { 'cookies-next': COOKIE_READERS, 'cookies-next/server': COOKIE_READERS },
  },
]
