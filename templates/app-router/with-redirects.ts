// A page under app/ has no `res`. This gives a data function one through which it can redirect, with 307 or 308.
import type { Route } from 'next'
import { permanentRedirect, redirect } from 'next/navigation'

export function withRedirects<Result>(load: (context: never) => Result): (context: object) => Promise<Awaited<Result>> {
  return async (context): Promise<Awaited<Result>> => {
    let location: string | undefined
    const res = {
      statusCode: 200,
      setHeader(_name: string, value: string) {
        location = value
        return res
      },
      writeHead(status: number, headers: Record<string, string> = {}) {
        res.statusCode = status
        location = Object.values(headers)[0] ?? location
        return res
      },
      end: () => res,
    }
    try {
      return await load({ ...context, res } as never)
    } finally {
      // Also if the code after `res.end()` has thrown: the redirect had been sent by then.
      if (location && [301, 308].includes(res.statusCode)) permanentRedirect(location as Route)
      if (location && res.statusCode !== 200) redirect(location as Route)
    }
  }
}
