import { cookies } from 'next/headers'
import { notFound } from 'next/navigation'

export default async function Account() {
  if ((await cookies()).get('password')?.value !== process.env.PASSWORD) notFound()
  return <p>Signed in at {Date.now()}</p>
}
