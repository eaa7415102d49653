import Link from 'next/link'
import { redirect } from 'next/navigation'
import { requestCookies } from '../../lib/app-router/parse-cookies'

async function loadProps() {
  const u = (await requestCookies()).u
  return u ? { u } : redirect('/')
}

export default async function Me() {
  const { u } = await loadProps()

  return <Link href="/">Account of {u}</Link>
}
