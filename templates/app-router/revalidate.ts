// The `revalidate` export of a route is one literal. This lets each result of getStaticProps have its own, as it did.
import { unstable_cache } from 'next/cache'

export function withRevalidate<Args extends unknown[], Result>(
  getStaticProps: (...args: Args) => Result,
): (...args: Args) => Promise<Awaited<Result>> {
  return async (...args): Promise<Awaited<Result>> => {
    const result = await getStaticProps(...args)
    const { revalidate } = result as { revalidate?: number | boolean }
    // A page is kept no longer than anything cached that it used.
    if (revalidate) await unstable_cache(() => Promise.resolve(null), [], { revalidate: Number(revalidate) })()
    return result
  }
}
