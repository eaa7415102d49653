import { parse } from 'querystring'
import { asPlain } from '../../lib/app-router/plain-props'
import Filter from './filter'

export default async function Page({ searchParams }) {
  const query = await searchParams
  return <Filter {...asPlain({ filter: parse(query.f ?? 'size=m') })} />
}
