// Cookies, parsed as `req.cookies` was under pages/.
import { headers } from 'next/headers'

/** Unlike `cookies()`, it leaves out those that the middleware has just set on the response. */
export async function requestCookies(): Promise<Partial<Record<string, string>>> {
  return parseCookies((await headers()).get('cookie'))
}

/** Unlike in `cookies()`, the first of two namesakes wins, quotes are removed, and a value such as '100%' is kept. */
export function parseCookies(header: string | null | undefined): Partial<Record<string, string>> {
  const cookies: Partial<Record<string, string>> = {}
  for (const pair of header?.split(';') ?? []) {
    const equals = pair.indexOf('=')
    if (equals === -1) continue
    const value = pair.slice(equals + 1).trim()
    cookies[pair.slice(0, equals).trim()] ??= decode(value.startsWith('"') ? value.slice(1, -1) : value)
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
