import { requestCookies } from '../../lib/app-router/parse-cookies'

export default async function Shown() {
  const user = (await requestCookies()).user
  const text = user ?? ''

  return <h1>{text}</h1>
}
