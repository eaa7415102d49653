// The `req.cookies` of getServerSideProps, for a page under app/.
import { headers } from 'next/headers'
import { parseCookies } from './parse-cookies'

/** Unlike `cookies()`, it leaves out those that the middleware has just set on the response. */
export async function requestCookies(): Promise<Partial<Record<string, string>>> {
  return parseCookies((await headers()).get('cookie'))
}
