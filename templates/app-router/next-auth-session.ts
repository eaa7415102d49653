// `getSession` of next-auth 3 for server code under app/, which cannot import next-auth/client.
import type { IncomingHttpHeaders } from 'http'

interface Request {
  headers: IncomingHttpHeaders
}

function authUrl(): string {
  const { NEXTAUTH_URL_INTERNAL, NEXTAUTH_URL, VERCEL_URL } = process.env
  // A variable that is empty counts as unset.
  const configured = [NEXTAUTH_URL_INTERNAL, NEXTAUTH_URL].find(Boolean)
  const address = [configured, VERCEL_URL].find(Boolean) ?? 'http://localhost:3000'
  const { origin, pathname } = new URL(/^https?:\/\//.test(address) ? address : `https://${address}`)
  const path = configured ? pathname.replace(/\/$/, '') : ''
  return origin + (path || '/api/auth')
}

/** Null if nobody is signed in, or if the session cannot be had. */
export async function getSession(
  options: { req?: Request; ctx?: { req?: Request } } = {},
): Promise<ReturnType<typeof JSON.parse>> {
  const cookie = (options.req ?? options.ctx?.req)?.headers.cookie
  try {
    const response = await fetch(`${authUrl()}/session`, { headers: cookie ? { cookie } : {} })
    const session = (await response.json()) as object
    if (!response.ok) throw new Error(JSON.stringify(session))
    return Object.keys(session).length > 0 ? session : null
  } catch (error) {
    console.error('The session could not be fetched.', error)
    return null
  }
}
