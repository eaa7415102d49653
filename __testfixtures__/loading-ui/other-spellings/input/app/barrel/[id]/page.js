import { missing } from '../../../lib/next'

export default async function Page({ params }) {
  const { id } = await params
  if (id === '0') missing()
  return <h1>{id}</h1>
}
