import fc from 'fast-check'
import { resolveHref } from 'next/dist/client/resolve-href.js'
import { searchParamsToUrlQuery } from 'next/dist/shared/lib/router/utils/querystring.js'
import { getRouteMatcher } from 'next/dist/shared/lib/router/utils/route-matcher.js'
import { getRouteRegex } from 'next/dist/shared/lib/router/utils/route-regex.js'
import { describe, expect, test } from 'vitest'
import { resolveUrl } from '../templates/app-router/resolved-url.js'
import { decodeParams } from '../templates/app-router/route-params.js'
import { loadStaticParams } from '../templates/app-router/static-paths.js'
import { toQuery } from '../templates/navigation/query.js'
import { formatUrl, toHref, withQuery } from '../templates/navigation/url.js'

const RUNS = { seed: 1, numRuns: 1000 }

/** Where the Pages Router goes from the route `pattern`. */
function pagesTarget(url, pattern = '/') {
  const [href, as = href] = resolveHref({ pathname: pattern, asPath: pattern } as never, url, true)
  return as
}

/** Both routers settle the trailing slash later, and a browser reads '?' alone as no search. */
function visited(href: string) {
  const { origin, pathname, search, hash } = new URL(href, 'http://app.invalid')
  return { origin, pathname: pathname.replace(/\/$/, ''), search, hash }
}

const text = fc.string({ unit: fc.constantFrom(...'ab1 é/?#&=+%@:$,😀'), maxLength: 5 })
const word = text.filter(Boolean)
const scalar = fc.oneof(text, fc.integer(), fc.boolean(), fc.constantFrom(null, undefined, NaN))
const search = fc.dictionary(
  fc.stringMatching(/^[a-c &=]{1,3}$/),
  fc.oneof(scalar, fc.array(scalar, { maxLength: 3 })),
  { maxKeys: 3 },
)
const hash = fc.constantFrom(undefined, '', 'top', '#top', 'a b')

const route = fc.oneof(
  fc.record({ pathname: fc.constantFrom('/', '/books', '/books/', '/a b/é'), params: fc.constant({}) }),
  fc.record({
    pathname: fc.constantFrom('/books/[id]', '/[id]/reviews', '/[lang]/books/[id]'),
    params: fc.record({ id: fc.oneof(word, fc.nat()), lang: word }),
  }),
  fc.record({
    pathname: fc.constantFrom('/docs/[...path]', '/docs/[[...path]]', '/[[...path]]'),
    params: fc.record({ path: fc.oneof(word, fc.array(word, { minLength: 1, maxLength: 3 })) }),
  }),
  fc.record({ pathname: fc.constantFrom('/docs/[[...path]]', '/[[...path]]'), params: fc.constant({}) }),
)

test('toHref and withQuery go where the Pages Router went', () => {
  fc.assert(
    fc.property(route, search, hash, ({ pathname, params }, rest, hash) => {
      const url = { pathname, query: { ...rest, ...params }, hash }
      expect(visited(toHref(url))).toEqual(visited(pagesTarget(url)))
      expect(visited(withQuery('/books', rest))).toEqual(visited(pagesTarget({ pathname: '/books', query: rest })))
    }),
    RUNS,
  )
})

describe('formatUrl goes where the Pages Router went', () => {
  test('for an object with params, a search and a hash', () => {
    fc.assert(
      fc.property(route, search, hash, ({ pathname, params }, rest, hash) => {
        const url = { pathname, query: { ...rest, ...params }, hash }
        expect(visited(formatUrl(url))).toEqual(visited(pagesTarget(url)))
      }),
      RUNS,
    )
  })

  test('for a query alone, on the current route', () => {
    fc.assert(
      fc.property(route, search, ({ pathname, params }, rest) => {
        const url = { query: { ...rest, ...params } }
        expect(visited(formatUrl(url, pathname))).toEqual(visited(pagesTarget(url, pathname)))
      }),
      RUNS,
    )
  })

  test('for a string, relative or not', () => {
    const href = fc.tuple(
      fc.constantFrom('/books', 'reviews', './a', '../b', '/books/[id]'),
      fc.constantFrom('?id=7', '?id=a%20b&tag=1&tag=2', '?flag&id=%25'),
      fc.constantFrom('', '#top'),
    )
    fc.assert(
      fc.property(href, fc.constantFrom('/', '/shelf/new', '/shelf/[id]/edit'), (parts, pattern) => {
        expect(visited(formatUrl(parts.join(''), pattern))).toEqual(visited(pagesTarget(parts.join(''), pattern)))
      }),
      RUNS,
    )
  })

  test('for another origin', () => {
    const url = fc.record({
      protocol: fc.constantFrom('https', 'https:', 'http'),
      hostname: fc.constantFrom('elsewhere.invalid', '2001:db8::1'),
      port: fc.constantFrom(undefined, 8080),
      auth: fc.constantFrom(undefined, 'a:b c'),
      pathname: fc.constantFrom(undefined, '/a', 'a', '/a?b'),
      query: search,
      hash,
    })
    fc.assert(
      fc.property(url, (value) => {
        expect(formatUrl(value)).toBe(pagesTarget(value))
      }),
      RUNS,
    )
  })
})

describe('what a page reads is what the Pages Router read', () => {
  /** A URL of a route, and the params that the Pages Router finds in it. */
  const visit = fc.tuple(route, search).map(([{ pathname: pattern, params }, rest]) => {
    const url = visited(pagesTarget({ pathname: pattern, query: { ...rest, ...params } }))
    const path = url.pathname || '/'
    const found = pattern.includes('[') ? getRouteMatcher(getRouteRegex(pattern))(path) : {}
    return { pattern, path, search: url.search, params: { ...found } }
  })
  const holds = (check: (value) => unknown) =>
    fc.assert(
      fc.asyncProperty(visit, async (value) => void (await check(value))),
      RUNS,
    )
  const queryIn = (search: string) => searchParamsToUrlQuery(new URLSearchParams(search))

  test('the query', () =>
    holds(({ search, params }) => expect(toQuery(search, params)).toEqual({ ...queryIn(search), ...params })))

  test('the params', () =>
    holds(({ pattern, path, params }) => {
      // The App Router leaves each segment encoded, so a second layer of encoding makes this matcher do the same.
      const encoded = pattern.includes('[') ? getRouteMatcher(getRouteRegex(pattern))(path.replaceAll('%', '%25')) : {}
      expect(decodeParams({ ...encoded })).toEqual(params)
    }))

  test('the params of a static path', () =>
    holds(async ({ pattern, path, params }) => {
      const root = pattern.includes('[[') ? { path: [] } : {}
      expect(await loadStaticParams(() => ({ paths: [path] }), pattern)).toEqual([{ ...root, ...params }])
    }))

  test('the resolved URL', () =>
    holds(({ pattern, path, search, params }) => {
      const url = visited(resolveUrl(pattern, queryIn(search), params))
      expect([url.pathname || '/', queryIn(url.search)]).toEqual([path, queryIn(search)])
    }))
})

test.each([
  [{ pathname: '/books/[id]', query: { id: 7, tab: 'reviews' } }, '/books/7?tab=reviews'],
  [{ pathname: '/books/[id]' }, '/books/[id]'],
  [{ query: {} }, '?'],
  ['//elsewhere.invalid/a', '/elsewhere.invalid/a'],
  ['mailto:a@example.com', 'mailto:a@example.com'],
  ['#top', '#top'],
])('formatUrl(%j) is %s', (url, expected) => {
  expect(formatUrl(url)).toBe(expected)
})
