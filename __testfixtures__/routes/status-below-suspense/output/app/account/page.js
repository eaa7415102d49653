import { notFound, redirect } from 'next/navigation'
import { requestCookies } from '../../lib/app-router/parse-cookies'
import { withStatus } from '../../lib/app-router/page-status'

async function Account({ searchParams }) {
  const query = await searchParams
  const sid = (await requestCookies()).sid
  if (query.missing) notFound()
  if (!sid) redirect('/login')

  return <h1>Account</h1>
}

export default withStatus(Account)
