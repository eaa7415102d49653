import { keepForAnHour } from '../caching'

export function getServerSideProps({ query, res }) {
  if (!query.key) return { notFound: true }
  keepForAnHour(res)
  return { props: {} }
}

export default function Members() {
  return <h1>Members</h1>
}
