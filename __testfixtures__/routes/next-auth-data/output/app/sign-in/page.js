import { getToken } from 'next-auth/jwt'
import { headers } from 'next/headers'
import { notFound } from 'next/navigation'
import { getCsrfToken, getProviders, getSession } from 'next-auth/react'
import { requestCookies } from '../../lib/app-router/parse-cookies'

export default async function SignIn() {
  const req = {
    headers: Object.fromEntries(await headers()),
    cookies: await requestCookies(),
  }
  if ((await getToken({ req })) && (await getSession({ req }))) notFound()
  const token = await getCsrfToken({ req })
  const providers = await getProviders()

  return <input name={Object.keys(providers)[0]} defaultValue={token} />
}
