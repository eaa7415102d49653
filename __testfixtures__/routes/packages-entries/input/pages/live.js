import { Filter } from '../components/Filter'

export const getServerSideProps = ({ query }) => ({ props: { page: query.page ?? '1' } })

export default function Live({ page }) {
  return <Filter key={page} />
}
