import { Filter } from '../../components/Filter'

export const dynamic = 'force-dynamic'

export default async function Live({ searchParams }) {
  const query = await searchParams
  const page = query.page ?? '1'

  return <Filter key={page} />
}
