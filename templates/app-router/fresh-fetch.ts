// Under app/, `fetch` answers a repeated GET from memory, and obeys `cache` and `next`. Under pages/ it did neither.
import { AsyncLocalStorage } from 'async_hooks'

/** While `run` works, each `fetch` goes to the network, in whichever module or package. Other code is not affected. */
export function withFreshFetch<Args extends unknown[], Result>(
  run: (...args: Args) => Result,
): (...args: Args) => Result {
  return (...args) => freshScope().run(true, run, ...args)
}

/** Wraps the global `fetch` on first use, and again if Next.js has replaced it since, as it does in development. */
function freshScope(): AsyncLocalStorage<boolean> {
  const nextFetch: typeof fetch & { freshScope?: AsyncLocalStorage<boolean> } = globalThis.fetch
  if (nextFetch.freshScope) return nextFetch.freshScope
  const scope = new AsyncLocalStorage<boolean>()
  const wrapper = (input: RequestInfo | URL, init?: RequestInit): Promise<Response> =>
    scope.getStore() ? nextFetch(...optOut(input, init)) : nextFetch(input, init)
  globalThis.fetch = Object.assign(wrapper, nextFetch, { freshScope: scope })
  return scope
}

/** `revalidate: 0` turns off the data cache, and a signal turns off memoising. */
function optOut(input: RequestInfo | URL, init?: RequestInit): [RequestInfo | URL, RequestInit] {
  const request = input instanceof Request ? input : undefined
  const cache = init?.cache ?? request?.cache
  const options = {
    ...init,
    cache: cache === 'force-cache' ? 'default' : cache,
    next: { revalidate: 0 },
    signal: init?.signal ?? request?.signal ?? new AbortController().signal,
  }
  if (!request || request.body) return [input, options]
  // Next.js overlooks the signal that comes with a Request, so one that it could memoise is taken apart.
  const { method = request.method, headers = request.headers, redirect = request.redirect } = options
  return [request.url, { integrity: request.integrity, ...options, method, headers, redirect }]
}
