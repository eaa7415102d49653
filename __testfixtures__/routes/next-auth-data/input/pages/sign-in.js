import { getToken } from 'next-auth/jwt'
import { getCsrfToken, getProviders, getSession } from 'next-auth/react'

export async function getServerSideProps(context) {
  if ((await getToken({ req: context.req })) && (await getSession(context))) return { notFound: true }
  return { props: { token: await getCsrfToken(context), providers: await getProviders() } }
}

export default function SignIn({ token, providers }) {
  return <input name={Object.keys(providers)[0]} defaultValue={token} />
}
