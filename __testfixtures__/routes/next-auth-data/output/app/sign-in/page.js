import { getToken } from 'next-auth/jwt'
import { getCsrfToken, getProviders, getSession } from 'next-auth/react'
import { loadServerSideProps } from '../../lib/app-router/server-side-props'

async function getServerSideProps(context) {
  if ((await getToken({ req: context.req })) && (await getSession(context))) return { notFound: true }
  return { props: { token: await getCsrfToken(context), providers: await getProviders() } }
}

export default async function SignIn(props) {
  const { token, providers } = await loadServerSideProps(getServerSideProps, '/sign-in', props)

  return <input name={Object.keys(providers)[0]} defaultValue={token} />
}
