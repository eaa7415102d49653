import { notFound } from 'next/navigation'
import { withStatus } from '../../../lib/app-router/page-status'

async function loadProps({ searchParams }) {
  const query = await searchParams
  return query.id ? {} : notFound()
}

async function Page(props) {
  await loadProps(props)

  return <h1>Old</h1>
}

export default withStatus(Page)
