import { requestCookies } from '../../lib/app-router/parse-cookies'

// This page renders the title, so the layout must not.
export const metadata = { title: null }

function Me({ name }) {
  return (
    <main>
      <title>{name}</title>
    </main>
  )
}

export default async function Page() {
  const name = (await requestCookies()).name
  return <Me name={name ?? 'You'} />
}
