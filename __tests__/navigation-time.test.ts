// A visitor chooses the URL. At this size a helper that takes quadratic time needs many seconds, and a linear one a few ms.
import { afterEach, expect, test, vi } from 'vitest'
import { toQuery } from '../templates/navigation/query.js'
import { resolveHref } from '../templates/navigation/relative-url.js'
import { routePattern } from '../templates/navigation/route.js'
import { toAddress } from '../templates/navigation/to-address.js'
import { formatUrl } from '../templates/navigation/url.js'

const SIZE = 60_000
const numbered = (item: (index: number) => string) => Array.from({ length: SIZE }, (_, index) => item(index))
const manyKeys = numbered((index) => `k${index}=1`).join('&')

const URLS = {
  dots: `/${'.a'.repeat(SIZE * 2)}/b`,
  slashes: `/a${'/'.repeat(SIZE * 4)}b`,
  brackets: `/${'['.repeat(SIZE * 2)}${']'.repeat(SIZE * 2)}a`,
  'unclosed params': '/[aaa'.repeat(SIZE),
  'a long scheme': `${'a'.repeat(SIZE * 4)}/`,
  'many keys': `/a?${manyKeys}`,
  'one key many times': `/a?${'k=1&'.repeat(SIZE)}`,
  'many params': `${numbered((index) => `/[k${index}]`).join('')}?${manyKeys}`,
}

afterEach(() => vi.unstubAllGlobals())

test.each(Object.entries(URLS))('the navigation helpers take linear time on %s', (_name, url) => {
  vi.stubGlobal('window', { location: new URL('http://app.invalid/') })
  const [pathname, search = ''] = url.split('?')
  const before = process.cpuUsage()
  formatUrl(url)
  resolveHref(url, '/[id]', '/1')
  resolveHref('?page=2', pathname, pathname)
  routePattern(pathname, { rest: pathname.split('/') })
  toAddress(url)
  toQuery(search, {})
  expect(process.cpuUsage(before).user / 1000).toBeLessThan(3000)
})
