import { requestCookies } from '../lib/app-router/parse-cookies'

function Home({ sid }) {
  return <h1>{sid}</h1>
}

export default async function Page() {
  const sid = (await requestCookies()).sid
  return <Home sid={String(sid)} />
}
