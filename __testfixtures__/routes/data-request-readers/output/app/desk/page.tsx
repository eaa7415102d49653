import type { GetServerSidePropsContext } from 'next'
import { headers } from 'next/headers'
import { readBadge } from '../../badge'

export default async function Desk() {
  const req = {
    headers: Object.fromEntries(await headers()),
  } as GetServerSidePropsContext['req']
  const badge = readBadge(req)

  return <p>{badge}</p>
}
