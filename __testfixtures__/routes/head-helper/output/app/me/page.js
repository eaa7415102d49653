import Head from '../../lib/app-router/head'
import { requestCookies } from '../../lib/app-router/parse-cookies'

// A <Head> sets the title, so the layout must not.
export const metadata = { title: null }

function Me({ name }) {
  return (
    <main>
      <Head>
        <title>{name}</title>
      </Head>
    </main>
  )
}

export default async function Page() {
  const name = (await requestCookies()).name
  return <Me name={name ?? 'You'} />
}
