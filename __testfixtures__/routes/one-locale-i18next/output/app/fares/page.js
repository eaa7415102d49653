import Fares from './fares'

export default async function Page({ searchParams }) {
  const query = await searchParams
  return <Fares count={Number(query.count ?? 2)} />
}
