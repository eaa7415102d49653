/* global jest, module */
// Answers next/navigation from the test's own fake of next/router, so that the tests of converted code pass as they are.
// A test that mocks next/navigation itself is not affected. Delete this file once every test does.

function mockNavigation(actual, pagesRouter) {
  // A test may have no fake, and the real `useRouter` then throws.
  function useFake() {
    try {
      return pagesRouter.useRouter()
    } catch {
      return undefined
    }
  }

  // Next.js keeps these objects from one render to the next, and effects rely on that.
  const kept = new Map()
  function keep(key, value) {
    if (!kept.has(key)) kept.set(key, value)
    return kept.get(key)
  }

  let current
  const navigate = (method) => (url, options) =>
    options ? current[method](url, undefined, options) : current[method](url)
  const router = {
    push: navigate('push'),
    replace: navigate('replace'),
    refresh: () => current.replace(current.asPath),
    back: () => current.back(),
    forward: () => current.forward(),
    prefetch: (url) => current.prefetch(url),
  }

  const answers = {
    useRouter(fake) {
      current = fake
      return router
    },
    usePathname({ pathname, route, asPath, query }) {
      const filled = (pathname ?? route)?.replace(
        /\[+(?:\.\.\.)?([^\]]+)]+/g,
        (param, name) =>
          query?.[name]
            ? [query[name]].flat().map(encodeURIComponent).join('/')
            : param,
      )
      // A fake often sets only one of the two, and leaves the other at '/'.
      return (
        [filled, asPath?.split(/[?#]/)[0]].find(
          (path) => path && path !== '/' && !path.includes('['),
        ) ?? '/'
      )
    },
    useParams({ query }) {
      const encode = (value) =>
        Array.isArray(value)
          ? value.map(encode)
          : value && encodeURIComponent(value)
      const params = Object.entries(query ?? {}).map(([name, value]) => [
        name,
        encode(value),
      ])
      return keep(JSON.stringify(params), Object.fromEntries(params))
    },
    useSearchParams({ pathname, asPath, query }) {
      const pairs = Object.entries(query ?? {})
        .filter(
          ([name, value]) =>
            value !== undefined && !pathname?.includes(`${name}]`),
        )
        .flatMap(([name, value]) => [value].flat().map((item) => [name, item]))
      const search = new URLSearchParams(
        pairs.length > 0 ? pairs : /\?([^#]*)/.exec(asPath)?.[1],
      )
      return keep(`?${search}`, search)
    },
  }

  const hooks = Object.entries(answers).map(([name, answer]) => [
    name,
    function useAnswer() {
      const fake = useFake()
      return fake ? answer(fake) : actual[name]()
    },
  ])
  return { ...actual, ...Object.fromEntries(hooks) }
}

jest.mock('next/navigation', () =>
  mockNavigation(
    jest.requireActual('next/navigation'),
    module.require('next/router'),
  ),
)
