// Cookies, parsed as `req.cookies` was under pages/.
import { headers } from 'next/headers'

type Cookies = Partial<Record<string, string>>

/** Unlike `cookies()`, it leaves out those that the middleware has just set on the response. */
export async function requestCookies(): Promise<Cookies> {
  return parseCookies((await headers()).get('cookie'))
}

/** Unlike in `cookies()`, the first of two namesakes wins, quotes are removed, and a value such as '100%' is kept. */
export function parseCookies(header: string | null | undefined): Cookies {
  const cookies: Cookies = {}
  for (const pair of header?.split(';') ?? []) {
    const equals = pair.indexOf('=')
    if (equals === -1) continue
    const value = pair.slice(equals + 1).trim()
    const unquoted = value.startsWith('"') ? value.slice(1, -1) : value
    cookies[pair.slice(0, equals).trim()] ??= decode(unquoted)
  }
  return cookies
}

function decode(value: string): string {
  try {
    return decodeURIComponent(value)
  } catch {
    return value
  }
}
