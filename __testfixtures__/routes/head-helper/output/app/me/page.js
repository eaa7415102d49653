import { cookies } from 'next/headers'
import Head from '../../lib/app-router/head'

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
  const name = (await cookies()).get('name')?.value
  return <Me name={name ?? 'You'} />
}
