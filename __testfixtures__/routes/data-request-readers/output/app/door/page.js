import nookies from 'nookies'
import { headers } from 'next/headers'
import { redirect } from 'next/navigation'

async function loadProps() {
  const req = { headers: Object.fromEntries(await headers()) }
  const { badge } = nookies.get({ req })
  return badge ? {} : redirect('/desk')
}

export default async function Door() {
  await loadProps()

  return <p>Open</p>
}
