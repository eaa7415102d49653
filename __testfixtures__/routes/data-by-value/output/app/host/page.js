import { headers } from 'next/headers'
import { requestOf } from '../../lib/request'

export default async function Page() {
  const req = { headers: Object.fromEntries(await headers()) }
  const text = requestOf({ req }).headers.host

  return <p>{text}</p>
}
