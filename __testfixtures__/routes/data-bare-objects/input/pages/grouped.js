import { Shelves } from '../shelves'

export async function getServerSideProps({ query }) {
  if (!query.all) return { props: { byShelf: {} } }
  return { props: { byShelf: Object.groupBy(['a', 'b'], (book) => book) } }
}

export default function Grouped({ byShelf }) {
  return <Shelves byShelf={byShelf} />
}
