import { headers } from 'next/headers'
import { notFound } from 'next/navigation'
import { readBadge, readShift } from '../../../badge'
import { requestCookies } from '../../../lib/app-router/parse-cookies'

export default async function Locker({ params }) {
  const req = {
    headers: Object.fromEntries(await headers()),
    cookies: await requestCookies(),
  }
  const id = decodeURIComponent((await params).id)
  const badge = readBadge(req)
  if (!badge) notFound()
  const text = `${id}: ${badge}, ${readShift({ req })}, ${req.headers.host}`

  return <p>{text}</p>
}
