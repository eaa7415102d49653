import { headers } from 'next/headers'
import { createCaller } from '../../server/root'

export default async function Host() {
  const req = { headers: Object.fromEntries(await headers()) }
  const text = await createCaller({ req }).shop.host()

  return <h1>{text}</h1>
}
