import Filter from './filter'

export const dynamic = 'force-dynamic'

export default function Page() {
  return <Filter />
}
