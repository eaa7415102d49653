import { Shelves } from '../../shelves'
import { asPlain } from '../../lib/app-router/plain-props'

async function loadProps({ searchParams }) {
  const query = await searchParams
  if (!query.all) return { byShelf: {} }
  return { byShelf: Object.groupBy(['a', 'b'], (book) => book) }
}

export default async function Grouped(props) {
  const { byShelf } = asPlain(await loadProps(props))

  return <Shelves byShelf={byShelf} />
}
