import Me from './me'
import { cookies } from 'next/headers'

export default async function Page() {
  const name = (await cookies()).get('name')?.value
  return <Me name={name ?? 'You'} />
}

// A <Head> sets the title, so the layout must not.
export const metadata = { title: null }
